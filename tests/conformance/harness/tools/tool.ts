// What every tool takes and gives, so that pipelines can mix them.
import type { Options, SiteRecord } from "rusty-enum/babel";
import { dialectOf, type Format, type SourceFile } from "../program.js";

export interface Settings {
  /** Our compiler's options. Without them the host runs alone. */
  plugin?: Partial<Options> | undefined;
  /** Print types, JSX and `using` as they are: output to read, not to run. */
  keepSyntax?: boolean;
  target?: "es2017" | "es5";
  commonjs?: boolean;
  sourceMap?: boolean;
}

export interface Output extends SourceFile {
  map?: string | undefined;
  /** One line for each site that was left to the runtime. */
  left: string[];
  /** Every site. The SWC plugin tells only of those that it leaves. */
  sites?: SiteRecord[];
}

export interface OutputWithSites extends Output {
  sites: SiteRecord[];
}

export function describeLeft(sites: SiteRecord[]): string[] {
  return sites
    .filter((site) => !site.compiled)
    .map(({ line, column, reason, message }) => `${line}:${column} (${reason}): ${message}`);
}

export function outputFormat(file: SourceFile, { commonjs, keepSyntax }: Settings): Format {
  if (file.format !== "module" || keepSyntax) return file.format;
  const { becomesCommonjs, topLevelAwait } = dialectOf(file);
  return becomesCommonjs || (commonjs && !topLevelAwait) ? "commonjs" : "module";
}
