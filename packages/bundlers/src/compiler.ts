// `rusty-enum/compiler`: the standalone compiler, for tools. It imports nothing of Node.
export { compile, createCompiler } from "./compile/index.js";
export type {
  Compile,
  CompileOptions,
  CompileResult,
  SiteRecord,
  SourceMapObject,
  Syntax,
} from "./compile/types.js";
