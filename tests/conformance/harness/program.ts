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
  /** Tools that get this program wrong without us too, by the words in the pipelines' names. */
  changedBy?: string[];
  /** Tools that cannot build it, with or without us. */
  refusedBy?: string[];
}

export function sourceFile(name: string, code: string): SourceFile {
  if (name.endsWith("script.js")) return { name, code, format: "script" };
  return { name, code, format: name.endsWith(".cjs") ? "commonjs" : "module" };
}

export interface Dialect {
  typescript: boolean;
  jsx: boolean;
  /** What JSX calls. A tool is told in its config, as for Preact, so the compilers cannot see it. */
  pragma: string;
  decorators: boolean;
  /** Node 20 cannot run `using`, so it is lowered even where nothing else is. */
  using: boolean;
  topLevelAwait: boolean;
  /** A `.cts` file is written with `import`, and always runs as CommonJS. */
  becomesCommonjs: boolean;
}

export function dialectOf({ name, code, format }: SourceFile): Dialect {
  const typescript = /\.[cm]?tsx?$/.test(name);
  return {
    typescript,
    jsx: name.endsWith("x"),
    pragma: /^import React\b/m.test(code) ? "React.createElement" : "h",
    decorators: typescript && /(^|[\s({])@[\w(]/.test(code),
    using: /\busing \w+ =/.test(code),
    topLevelAwait: format === "module" && /^await /m.test(code),
    becomesCommonjs: name.endsWith(".cts"),
  };
}
