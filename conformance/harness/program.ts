import type { Options } from "rusty-enum/babel";

export type Format = "module" | "commonjs" | "script";

export interface SourceFile {
  name: string;
  format: Format;
  code: string;
}

/** Running a program runs its classic scripts in order, in one global scope, and then `main.*`. */
export interface Program {
  files: SourceFile[];
  options: Partial<Options>;
  /** SWC gets this program wrong without our plugin too. */
  changedBySwc?: boolean;
}

export function sourceFile(name: string, code: string): SourceFile {
  if (name.endsWith("script.js")) return { name, code, format: "script" };
  return { name, code, format: /\.c[jt]s$/.test(name) ? "commonjs" : "module" };
}

export interface Dialect {
  typescript: boolean;
  jsx: boolean;
  /** Node 20 cannot run `using`, so it is lowered even where nothing else is. */
  using: boolean;
  topLevelAwait: boolean;
}

export function dialectOf({ name, code, format }: SourceFile): Dialect {
  return {
    typescript: /\.[cm]?tsx?$/.test(name),
    jsx: name.endsWith("x"),
    using: /\busing \w+ =/.test(code),
    topLevelAwait: format === "module" && /^await /m.test(code),
  };
}
