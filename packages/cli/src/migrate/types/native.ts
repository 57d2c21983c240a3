// TypeScript 7, which answers from a process of its own.
import type * as native from "typescript/sync";
import type { Compiler, Program } from "./checker.js";

/** Version 7.0 has this in place of `createSnapshot`. */
interface EarlyApi {
  updateSnapshot(changes: { openFiles: string[] }): native.Snapshot;
}

export function nativeCompiler(typescript: typeof native, paths: string[]): Compiler {
  const api = new typescript.API({ cwd: process.cwd() });
  const changes = { openFiles: paths };
  const snapshot = api.createSnapshot
    ? api.createSnapshot(changes)
    : (api as unknown as EarlyApi).updateSnapshot(changes);
  const programs = new Map<native.Project, Program>();

  const adapt = (project: native.Project): Program =>
    ({
      checker: project.checker,
      typeFlags: typescript.TypeFlags,
      symbolFlags: typescript.SymbolFlags,
      file: (path: string) => project.program.getSourceFile(path),
      partsOf: (type: native.UnionType) => type.getTypes(),
      hasRestParameter: (signature: native.Signature) => signature.hasRestParameter,
    }) as unknown as Program;

  return {
    programOf(path) {
      const project = snapshot.getDefaultProjectForFile(path);
      if (project && !programs.has(project)) programs.set(project, adapt(project));
      return project && programs.get(project);
    },
    close: () => api.close(),
  };
}
