import {
  type Options as CompilerOptions,
  invalidOption,
  readOptions,
} from "../../../syntax/src/options.js";

/** The compiler's options, as in `rusty-enum/babel`. */
export interface Options extends Omit<CompilerOptions, "report"> {
  /** Warn about each site that is not compiled, and why. */
  report?: boolean;
}

export function readNextOptions(raw: unknown): Required<Options> {
  const { report, ...others } = readOptions(raw);
  // Next has no result to put the data in.
  if (report === "data") throw invalidOption("report", "true or false in Next", report);
  return { ...others, report };
}
