// TypeScript 5 and 6, which run in this process.
import { dirname, resolve } from "node:path";
import type ts from "typescript-6";
import { nearest } from "../files.js";
import type { Compiler, Program } from "./checker.js";

type TypeScript = typeof ts;

/** For files that no tsconfig.json is above. */
const defaultOptions = { strict: true, target: "esnext", module: "preserve", jsx: "preserve" };

/** `paths` are the files that may be asked about. Each joins the project that is nearest to it. */
export function classicCompiler(typescript: TypeScript, paths: string[]): Compiler {
  const configs = new Map<string, ts.ParsedCommandLine | undefined>();
  const programs = new Map<ts.ParsedCommandLine | undefined, Program>();
  const jsDocParsingMode = typescript.JSDocParsingMode.ParseForTypeInfo;
  const registry = typescript.createDocumentRegistry(true, undefined, jsDocParsingMode);

  function readConfig(path: string): ts.ParsedCommandLine | undefined {
    if (!configs.has(path)) {
      const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic() {} };
      configs.set(path, typescript.getParsedCommandLineOfConfigFile(path, undefined, host));
    }
    return configs.get(path);
  }

  function configOf(path: string): ts.ParsedCommandLine | undefined {
    const found = nearest(dirname(path), "tsconfig.json", "jsconfig.json");
    const config = found === undefined ? undefined : readConfig(found);
    const referenced = (config?.projectReferences ?? []).map((reference) =>
      readConfig(typescript.resolveProjectReferencePath(reference)),
    );
    const listsFile = (each?: ts.ParsedCommandLine) =>
      each?.fileNames.some((name) => resolve(name) === path);
    return referenced.length === 0 ? config : ([config, ...referenced].find(listsFile) ?? config);
  }

  function createProgram(config: ts.ParsedCommandLine | undefined): Program {
    const own = paths.filter((path) => configOf(path) === config);
    const options = {
      ...(config?.options ??
        typescript.convertCompilerOptionsFromJson(defaultOptions, ".").options),
      allowJs: true,
    };
    const host = typescript.createCompilerHost(options);
    host.jsDocParsingMode = jsDocParsingMode;
    // The projects of a monorepo read mostly the same files, which the registry parses once.
    host.getSourceFile = (name, language) => {
      const text = host.readFile(name);
      if (text === undefined) return undefined;
      const snapshot = typescript.ScriptSnapshot.fromString(text);
      return registry.acquireDocument(name, options, snapshot, "", undefined, language);
    };
    const program = typescript.createProgram([...(config?.fileNames ?? []), ...own], options, host);
    return {
      checker: program.getTypeChecker(),
      typeFlags: typescript.TypeFlags,
      symbolFlags: typescript.SymbolFlags,
      file: (path: string) => program.getSourceFile(path),
      partsOf: (type: ts.UnionOrIntersectionType) => type.types,
      hasRestParameter: ({ declaration }: ts.Signature) =>
        declaration !== undefined && typescript.hasRestParameter(declaration),
    } as unknown as Program;
  }

  return {
    programOf(path) {
      const config = configOf(path);
      // A project takes seconds to load, and an app's often holds the files of its packages too.
      const holder = [programs.get(config), ...programs.values()].find((each) => each?.file(path));
      if (holder) return holder;
      if (!programs.has(config)) programs.set(config, createProgram(config));
      return programs.get(config);
    },
    close() {},
  };
}
