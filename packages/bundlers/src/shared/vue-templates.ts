// Vue's compiler rewrites a template's `match(…)`, after which it is no call of an import.
import type { Options } from "../../../syntax/src/options.js";
import type { CompileResult } from "../compiler.js";

/** In a build, an import of `<script setup>` is called so, in case it is a ref. Ours never is. */
const wrappedCallee = /\b_unref\(([\w$]+)\)(?=\()/g;
const opening = "_unref(".length;

function placeOf(code: string, offset: number): string {
  const lines = code.slice(0, offset).split(/\r\n|[\n\r\u2028\u2029]/);
  return `${lines.length}:${(lines.at(-1) as string).length + 1}`;
}

/** Spaces stand in for `_unref(` and `)`, so that every place in the file stays. */
function unwrapped(code: string, isChosen: (nameOffset: number) => boolean): string {
  return code.replace(wrappedCallee, (whole, name, offset) =>
    isChosen(offset + opening) ? `${" ".repeat(opening)}${name} ` : whole,
  );
}

/**
 * Compiles a component with the calls in its template. The text alone cannot tell our imports from
 * other functions or from a string, so all are unwrapped once, to see which become sites.
 */
export function compileWithTemplate(
  code: string,
  compile: (code: string) => CompileResult,
): CompileResult {
  const allBare = unwrapped(code, () => true);
  const trial = compile(allBare);
  if (allBare === code) return trial;

  const compiled = trial.sites.filter((site) => site.compiled);
  const places = new Set(compiled.map(({ line, column }) => `${line}:${column}`));
  const oursBare = unwrapped(code, (offset) => places.has(placeOf(code, offset)));
  const result = oursBare === allBare ? trial : compile(oursBare);
  const map = result.map && { ...result.map, sourcesContent: [code] };
  return { ...result, map, sites: trial.sites };
}

/** Without `<script setup>`, and in development, a template reads its functions from the component. */
const memberCallee = /(?:\$setup|\$options|\b_ctx)\.(match(?:Pattern|Tag)?|ifLet)\(/;

/** For a report: why a template's calls are no sites, and what to do. */
export function templateNotes(
  filename: string,
  code: string,
  component: string,
  { importSources }: Required<Options>,
): string[] {
  const [, word] = memberCallee.exec(code) ?? [];
  const usesUs = ["rusty-enum", ...importSources].some((name) => component.includes(name));
  if (!word || !usesUs) return [];
  return [
    `rusty-enum: ${filename} has ${word}(…) in its template, left to the runtime: Vue reads it from the component here. ` +
      "Import it in <script setup>, where a production build compiles it, or move the call into the script.",
  ];
}
