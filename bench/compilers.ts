import { transformSync as babelTransform } from "@babel/core";
import { transformSync as swcTransform } from "@swc/core";
import plugin, { type Options, type SiteRecord } from "rusty-enum/babel";
import { scratch } from "./scratch.js";

export type Methods = Options["methods"];

/** Compiles TypeScript, and throws if a site is left alone: that would time the wrong thing. */
export type Compiler = (code: string, filename: string, methods: Methods) => string;

export const babel: Compiler = (code, filename, methods) => {
  const result = babelTransform(code, {
    filename,
    configFile: false,
    babelrc: false,
    compact: false,
    parserOpts: { plugins: ["typescript"] },
    plugins: [[plugin, { methods }]],
  }) as unknown as { code: string; metadata: { rustyEnum: { sites: SiteRecord[] } } };
  const left = result.metadata.rustyEnum.sites.find((site) => !site.compiled);
  if (left) throw new Error(`Babel left ${filename}:${left.line} alone: ${left.message}`);
  return result.code;
};

export const swc: Compiler = (code, filename, methods) => {
  const result = swcTransform(code, {
    filename,
    swcrc: false,
    jsc: {
      target: "esnext",
      parser: { syntax: "typescript" },
      experimental: {
        cacheRoot: scratch("swc"),
        plugins: [["rusty-enum/swc", { methods, report: true }]],
      },
    },
  });
  const [left] = (result as { diagnostics?: string[] }).diagnostics ?? [];
  if (left) throw new Error(`SWC left a site alone: ${left}`);
  return result.code;
};
