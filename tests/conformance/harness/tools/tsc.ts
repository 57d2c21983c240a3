import { createRequire } from "node:module";
import type TypeScript from "typescript-6";
import { dialectOf, type SourceFile } from "../program.js";
import { outputFormat } from "./tool.js";

const require = createRequire(import.meta.url);

/** TypeScript's own compiler says what its syntax means. It is loaded only when a file needs it. */
export function withTsc(file: SourceFile): SourceFile {
  const ts: typeof TypeScript = require("typescript-6");
  const { pragma, using } = dialectOf(file);
  const format = outputFormat(file, {});
  const { outputText } = ts.transpileModule(file.code, {
    fileName: file.name,
    compilerOptions: {
      target: using ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ESNext,
      module: format === file.format ? ts.ModuleKind.Preserve : ts.ModuleKind.CommonJS,
      jsx: ts.JsxEmit.React,
      jsxFactory: pragma,
      experimentalDecorators: true,
    },
  });
  return { name: file.name, format, code: outputText };
}
