import { join, normalize } from "node:path";
import { build, type Plugin } from "rolldown";
import { root } from "../../scripts/paths.js";
import { cachedPackage } from "../cache.js";
import { scratch, write } from "../scratch.js";
import type { Contender } from "./contenders.js";
import type { Work } from "./work.js";

/** Effect unpacks to several times the size of all the other peers, so it is fetched on demand. */
export const effectVersion = "4.2.1";

/** One self-contained module that any engine can load. It is kept, to be read and profiled. */
export async function bundle(input: string, file: string, plugins: Plugin[] = []): Promise<string> {
  await build({
    input,
    plugins,
    platform: "browser",
    tsconfig: false,
    onLog(_level, log) {
      if (log.code === "UNRESOLVED_IMPORT") throw new Error(log.message);
    },
    output: { file, format: "esm" },
  });
  return file;
}

const uncompiledForms = {
  gen: /function ?\*/,
  matchPattern: /matchPattern\(/,
  matchTag: /matchTag\(/,
};

/** A compiler that overlooks a site reports nothing, so its output has to show the change. */
function wasCompiled({ site }: Work, source: string, output: string): boolean {
  // A guard keeps the call, so a match is known by its switch.
  if (!site || site === "match") return /switch ?\(.*\._variant/.test(output);
  return uncompiledForms[site].test(source) && !uncompiledForms[site].test(output);
}

export async function buildProgram(work: Work, contender: Contender): Promise<string> {
  const name = `${work.name}.${contender.name}`;
  const entry = write(scratch("sources", `${name}.ts`), work.sources[contender.style] ?? "");
  const isUserCode = (id: string) => id === entry || id.startsWith(join(root, "examples"));
  let compiled = false;

  const file = await bundle(entry, scratch("programs", `${name}.mjs`), [
    {
      name: "contender",
      resolveId: (id) =>
        id.startsWith("effect/")
          ? join(cachedPackage("effect", effectVersion), `${id.replace("effect", "dist")}.js`)
          : null,
      transform(code, id) {
        if (!contender.compile || !isUserCode(normalize(id))) return null;
        const output = contender.compile(code, id);
        compiled ||= wasCompiled(work, code, output);
        return output;
      },
    },
  ]);
  if (contender.role === "compiled" && !compiled) {
    throw new Error(`${contender.name} compiled no ${work.site} in ${entry}.`);
  }
  return file;
}
