import { join } from "node:path";
import { root } from "../../scripts/paths.js";
import type { Project } from "./project.js";

const packages = { "5.4": "typescript-5", "6": "typescript-6", "7": "typescript" };

export type TypeScript = keyof typeof packages;

let configs = 0;

/** Rejects with tsc's errors unless the files check, and every declaration that they load. */
export function typeCheck(
  project: Project,
  version: TypeScript,
  files: string[],
  options: object,
): Promise<string> {
  const config = `tsconfig.${configs++}.json`;
  const compilerOptions = {
    strict: true,
    target: "es2022",
    types: [],
    noEmit: true,
    skipDefaultLibCheck: true,
    ...options,
  };
  project.write(config, JSON.stringify({ compilerOptions, files }));
  return project.node(join(root, "node_modules", packages[version], "bin/tsc"), "-p", config);
}
