// Each compiler as a step before another tool: JSX in, JSX out.
import { withBabel, withStandalone, withSwc } from "../conformance/harness/compilers.js";
import { sourceFile } from "../conformance/harness/program.js";

export interface Engine {
  name: string;
  compile(code: string): { code: string; left: string[] };
}

export const engines: Engine[] = Object.entries({
  Babel: withBabel,
  SWC: withSwc,
  standalone: withStandalone,
}).map(([name, compile]) => ({
  name,
  compile: (code) => compile(sourceFile("main.jsx", code), { plugin: {}, keepSyntax: true }),
}));
