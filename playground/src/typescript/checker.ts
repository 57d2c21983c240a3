import ts from "typescript-6";
import type { Span } from "../compile/result.ts";

export type TypeProblem = Span & { message: string; code: number };

export interface Checker {
  problems(source: string): TypeProblem[];
  hover(source: string, offset: number): (Span & { signature: string; notes: string }) | undefined;
  completions(source: string, offset: number): { label: string; kind: string; rank: string }[];
}

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/** TypeScript's language service over one source and the given declaration files. */
export function createChecker(declarations: Record<string, string>): Checker {
  let file = "/playground.tsx";
  let text: string | undefined;
  let version = 0;
  const read = (path: string): string | undefined => (path === file ? text : declarations[path]);

  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: (path) => String(path === file ? version : 0),
    getScriptSnapshot(path) {
      const content = read(path);
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
    },
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "/lib/lib.d.ts",
    fileExists: (path) => read(path) !== undefined,
    readFile: read,
  });

  const syntaxErrors = (): number => service.getSyntacticDiagnostics(file).length;

  /** Like the compilers, reads the source as TSX unless plain TypeScript fits it better. */
  function open(source: string): void {
    if (source === text) return;
    text = source;
    version += 1;
    file = "/playground.tsx";
    const asTsx = syntaxErrors();
    if (asTsx === 0) return;
    file = "/playground.ts";
    if (syntaxErrors() >= asTsx) file = "/playground.tsx";
  }

  return {
    problems(source) {
      open(source);
      // The compiler shows syntax errors, and type errors in broken code are noise.
      if (syntaxErrors() > 0) return [];
      return service.getSemanticDiagnostics(file).map(({ start = 0, length = 0, ...found }) => ({
        from: start,
        to: start + length,
        message: ts.flattenDiagnosticMessageText(found.messageText, "\n"),
        code: found.code,
      }));
    },

    hover(source, offset) {
      open(source);
      const info = service.getQuickInfoAtPosition(file, offset);
      if (!info) return undefined;
      const { start, length } = info.textSpan;
      return {
        from: start,
        to: start + length,
        signature: ts.displayPartsToString(info.displayParts),
        notes: ts.displayPartsToString(info.documentation),
      };
    },

    completions(source, offset) {
      open(source);
      const entries = service.getCompletionsAtPosition(file, offset, {})?.entries ?? [];
      return entries.map(({ name, kind, sortText }) => ({ label: name, kind, rank: sortText }));
    },
  };
}
