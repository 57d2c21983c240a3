// Converts the sites of one file, and mends its imports.
import type * as t from "@babel/types";
import { checkEdits } from "./check-edits.js";
import type { Difference } from "./differences.js";
import { type Context, type Facts, Left, type Library, type Site } from "./site.js";
import { Editor } from "./source/editor.js";
import { Imports } from "./source/imports.js";
import { rangeOf } from "./source/parse.js";
import type { Specifier, Usage } from "./source/references.js";
import { Style } from "./source/style.js";

/** A file's dealings with one library. */
export interface Half {
  library: Library;
  usage: Usage;
  sites: Site[];
}

export interface Outcome {
  library: Library;
  line: number;
  /** Why the site was left, if it was. */
  reason?: string;
}

export interface Conversion {
  text: string;
  outcomes: Outcome[];
  accepted: Set<Difference>;
}

/** `leaving` are the halves that are expected to convert whole, so that their names can be reused. */
function convertWith(facts: Facts, halves: Half[], leaving: Half[]): Conversion {
  const { source } = facts;
  const style = new Style(source);
  const editor = new Editor(source.text);
  const imports = new Imports(
    source,
    style,
    leaving.map(({ usage }) => usage),
  );
  const [needed, dropped, accepted] = [new Set<string>(), new Set<t.Node>(), new Set<Difference>()];

  function attempt(site: Site): string | undefined {
    const onSuccess: (() => void)[] = [];
    const context: Context = {
      ...facts,
      style,
      text: (part, ...more) => editor.text(part, ...more),
      use(name) {
        onSuccess.push(() => needed.add(name));
        return imports.localName(name);
      },
      drop: ({ node }) => void onSuccess.push(() => dropped.add(node)),
      accept: (difference) => void onSuccess.push(() => accepted.add(difference)),
    };
    try {
      const edits = site.convert(context);
      checkEdits(context, site.path, edits);
      for (const each of edits) editor.apply(each);
      for (const record of onSuccess) record();
      return undefined;
    } catch (error) {
      if (error instanceof Left) return error.message;
      throw error;
    }
  }

  const outcomes = halves
    .flatMap(({ library, sites }) =>
      sites.map((site) => ({ library, site, range: rangeOf(site.path) })),
    )
    .sort((a, b) => a.range.end - b.range.end || b.range.start - a.range.start)
    .map(({ library, site }) => ({
      library,
      line: (site.at ?? site.path).node.loc?.start.line ?? 1,
      reason: attempt(site),
    }));

  const unused = new Set<Specifier>();
  for (const { usage } of halves) {
    const stillUsed = usage.references
      .filter(({ path }) => !dropped.has(path.node))
      .map(({ specifier }) => specifier);
    for (const specifier of usage.imports.flatMap((each) => each.specifiers)) {
      if (!stillUsed.includes(specifier)) unused.add(specifier);
    }
  }
  const old = halves.flatMap(({ usage }) => usage.imports);
  if (outcomes.some(({ reason }) => !reason))
    for (const each of imports.edits(needed, old, unused)) editor.apply(each);
  return { text: String(editor), outcomes, accepted };
}

export function convertFile(facts: Facts, halves: Half[]): Conversion {
  // Only neverthrow has names that are also ours.
  const leaving = halves.filter(({ library }) => library === "neverthrow");
  const conversion = convertWith(facts, halves, leaving);
  const staysImported = conversion.outcomes.some(
    ({ library, reason }) => library === "neverthrow" && reason,
  );
  return staysImported ? convertWith(facts, halves, []) : conversion;
}
