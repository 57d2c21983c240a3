import type { TransformOptions, types as t } from "@babel/core";
import { packages, transform } from "@babel/standalone";
import rustyEnum, { type SiteRecord } from "rusty-enum/babel";
import type { Methods } from "../settings.ts";
import type { RawOutput } from "./result.ts";

export interface Parsed {
  ast: t.File;
  tsx: boolean;
}

/** Syntax that TypeScript has, and that Babel parses only when asked. */
const decorators = ["decorators", "decoratorAutoAccessors"] as const;

/** Babel's parser puts an offset on its errors. */
export function offsetOf(error: unknown): number | undefined {
  return error instanceof SyntaxError && "pos" in error ? Number(error.pos) : undefined;
}

/** Reads TSX, or else plain TypeScript, where `<T>x` is a cast. */
export function parseSource(source: string): Parsed {
  const parse = (tsx: boolean): Parsed => {
    const plugins = tsx ? (["typescript", "jsx"] as const) : (["typescript"] as const);
    return {
      ast: packages.parser.parse(source, {
        sourceType: "module",
        plugins: [...plugins, ...decorators],
      }),
      tsx,
    };
  };
  try {
    return parse(true);
  } catch (tsxError) {
    try {
      return parse(false);
    } catch (tsError) {
      // The reading that got further is the one that the author meant.
      throw (offsetOf(tsError) ?? 0) > (offsetOf(tsxError) ?? 0) ? tsError : tsxError;
    }
  }
}

export function parseOutput(code: string): t.File {
  return packages.parser.parse(code, {
    sourceType: "module",
    plugins: ["jsx", ...decorators],
    tokens: true,
  });
}

/** Both compilers take the syntax from the file's name. */
export function filenameFor(tsx: boolean): string {
  return tsx ? "playground.tsx" : "playground.ts";
}

/** Strips types and keeps JSX. */
function typescriptOptions(tsx: boolean): TransformOptions {
  return {
    presets: [["typescript", { allExtensions: true, isTSX: tsx, allowDeclareFields: true }]],
    parserOpts: { plugins: [...decorators] },
    filename: filenameFor(tsx),
    sourceMaps: true,
    highlightCode: false,
    compact: false,
    // Babel documents `false`, but its typings lack it.
    inputSourceMap: false as never,
  };
}

export function stripTypes(source: string, tsx: boolean): { code: string; map: string } {
  const { code, map } = transform(source, typescriptOptions(tsx));
  return { code: code ?? "", map: JSON.stringify(map) };
}

export function compileWithBabel(source: string, tsx: boolean, methods: Methods): RawOutput {
  const { code, map, metadata } = transform(source, {
    ...typescriptOptions(tsx),
    plugins: [[rustyEnum, { methods, report: "data" }]],
  });
  const report = metadata as { rustyEnum?: { sites: SiteRecord[] } };
  return { code: code ?? "", maps: [JSON.stringify(map)], sites: report.rustyEnum?.sites ?? [] };
}
