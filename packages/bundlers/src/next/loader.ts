import { type LoaderEntry, loaderEntry, loaderPath } from "../webpack/loader-entry.js";
import { type Options, readNextOptions } from "./options.js";

export const extensions: string[] = ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"];

/** Our loader in a rule of Turbopack's or webpack's, which an inner `withRustyEnum` has added. */
function ourLoader(rule: unknown): LoaderEntry | undefined {
  const { loaders, use } = (rule ?? {}) as { loaders?: LoaderEntry[]; use?: LoaderEntry[] };
  const first = (loaders ?? use)?.[0];
  return first?.loader === loaderPath ? first : undefined;
}

/** The loader to add beside `others`. It replaces an earlier one of ours, and `given` wins. */
export function loaderBeside(
  rules: unknown[],
  given: Options,
): { entry: LoaderEntry; others: unknown[] } {
  const earlier = rules.map(ourLoader).find(Boolean)?.options.options;
  return {
    entry: loaderEntry(readNextOptions({ ...earlier, ...given }), false),
    others: rules.filter((rule) => !ourLoader(rule)),
  };
}
