import { transformSync as babelTransform } from "@babel/core";
import { transformSync as swcTransform } from "@swc/core";
import plugin, { type Options, type SiteRecord } from "rusty-enum/babel";
import { compile } from "rusty-enum/compiler";
import { scratch } from "./scratch.js";

export type Methods = Options["methods"];

/** Compiles TypeScript, and throws if a site is left alone: that would time the wrong thing. */
export type Compiler = (code: string, filename: string, methods: Methods) => string;

interface SwcOutput {
  code: string;
  /** What plugins report, as JSON. */
  output?: string;
}

function refuseLeftSites(tool: string, filename: string, sites: SiteRecord[]): void {
  const left = sites.find((site) => site.reason);
  if (left) throw new Error(`${tool} left ${filename}:${left.line} alone: ${left.message}`);
}

export const standalone: Compiler = (code, filename, methods) => {
  const result = compile(code, filename, { methods });
  if (result.warning) throw new Error(result.warning);
  refuseLeftSites("The standalone compiler", filename, result.sites);
  return result.code;
};

export const babel: Compiler = (code, filename, methods) => {
  const result = babelTransform(code, {
    filename,
    configFile: false,
    babelrc: false,
    compact: false,
    parserOpts: { plugins: ["typescript"] },
    plugins: [[plugin, { methods }]],
  }) as unknown as { code: string; metadata: { rustyEnum: { sites: SiteRecord[] } } };
  refuseLeftSites("Babel", filename, result.metadata.rustyEnum.sites);
  return result.code;
};

function runSwc(code: string, filename: string, plugins: [string, object][]): SwcOutput {
  return swcTransform(code, {
    filename,
    swcrc: false,
    jsc: {
      target: "esnext",
      parser: { syntax: "typescript" },
      experimental: { cacheRoot: scratch("swc"), plugins },
    },
  });
}

export const swc: Compiler = (code, filename, methods) => {
  const result = runSwc(code, filename, [["rusty-enum/swc", { methods, report: "data" }]]);
  const { output = "{}" } = result;
  refuseLeftSites("SWC", filename, JSON.parse(JSON.parse(output).rustyEnum ?? "[]"));
  return result.code;
};

export const swcAlone: Compiler = (code, filename) => runSwc(code, filename, []).code;
