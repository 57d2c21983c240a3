// Runs the Babel plugin alone on one module, whatever Babel config the project has.
import type * as Babel from "@babel/core";
import type * as T from "@babel/types";
import type { Options } from "../../../babel-plugin/src/options.js";
import type { SiteRecord } from "../../../babel-plugin/src/report.js";
import { visitorFor } from "../../../babel-plugin/src/visitor.js";
import { requireVersion } from "./versions.js";

type Syntax = NonNullable<Babel.ParserOptions["plugins"]>;

type Metadata = { rustyEnum: { sites: SiteRecord[] } };

export type Compiled =
  | { sites: SiteRecord[]; output: { code: string; map: string | null } | null }
  | { failure: string };

let loading: Promise<typeof Babel> | undefined;

async function importBabel(): Promise<typeof Babel> {
  try {
    return await import("@babel/core");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (!code?.endsWith("MODULE_NOT_FOUND") || !message.includes("'@babel/core'")) throw cause;
    // Babel 8 does not run on Node 20.
    const advice = "rusty-enum/vite needs @babel/core. Install it: npm install -D @babel/core@7";
    throw new Error(advice, { cause });
  }
}

async function loadBabel(): Promise<typeof Babel> {
  const babel = await importBabel();
  requireVersion("@babel/core", babel.version, "7.22");
  return babel;
}

const javascript: Syntax = [
  "jsx",
  "decorators",
  "decoratorAutoAccessors",
  "explicitResourceManagement",
];

export function typescriptSyntax(filename: string): Syntax {
  const base: Syntax = ["typescript", "decorators-legacy", "explicitResourceManagement"];
  return /\.[cm]?ts$/.test(filename) ? base : [...base, "jsx"];
}

/** Tries each syntax in turn. Types are normally gone by now, and `a < b > (c)` reads two ways. */
export async function compileModule(
  code: string,
  filename: string,
  options: Required<Options>,
  { sourceMaps = false, syntaxes = [javascript, typescriptSyntax(filename)] },
): Promise<Compiled> {
  loading ??= loadBabel();
  const babel = await loading;
  let failure: string | undefined;
  for (const plugins of syntaxes) {
    try {
      const result = babel.transformSync(code, {
        filename,
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        plugins: [
          { visitor: visitorFor(babel.types as typeof T, { ...options, report: false }, true) },
        ],
        parserOpts: { plugins, allowReturnOutsideFunction: true, allowAwaitOutsideFunction: true },
        sourceType: "unambiguous",
        sourceMaps,
        // Vite chains the maps itself. (Babel's types lack `false`, which Babel documents.)
        inputSourceMap: false as never,
        compact: false,
        highlightCode: false,
      }) as Babel.BabelFileResult;
      const { sites } = (result.metadata as unknown as Metadata).rustyEnum;
      if (!sites.some((site) => site.compiled)) return { sites, output: null };
      return {
        sites,
        output: {
          code: result.code as string,
          map: result.map ? JSON.stringify(result.map) : null,
        },
      };
    } catch (error) {
      if (error instanceof RangeError) return { failure: "it nests too deeply for Babel" };
      if ((error as { code?: string }).code !== "BABEL_PARSE_ERROR") throw error;
      failure ??= `Babel cannot parse it (${(error as Error).message.split("\n")[0]})`;
    }
  }
  return { failure: failure as string };
}
