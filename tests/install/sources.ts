// The two things that a user can install from. Each is made inside the project that installs it.
import { appendFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/paths.js";
import type { Project } from "./project.js";

/** Packs the working tree as it was last built. */
export async function tarball(project: Project): Promise<string> {
  const name = await project.run("npm", "pack", root, "--ignore-scripts", "--silent");
  return project.path(name);
}

/** Clones HEAD, and makes Rust's tools fail in the project, as on a machine without them. */
export async function gitUrl(project: Project): Promise<string> {
  for (const tool of ["cargo", "rustc", "rustup"]) {
    project.write(`no-rust/${tool}`, `#!/bin/sh\necho "no ${tool} here" >&2\nexit 127\n`, 0o755);
  }
  project.env.PATH = [project.path("no-rust"), project.env.PATH].join(delimiter);
  await project.run("git", "clone", "--quiet", "--bare", root, "origin.git");
  return `git+${pathToFileURL(project.path("origin.git"))}`;
}

/** Makes the installed compiler another file that works the same, by adding an empty section. */
export function changeCompiler(project: Project): void {
  const wasm = createRequire(project.path("index.js")).resolve("rusty-enum/compiler.wasm");
  appendFileSync(wasm, Uint8Array.of(0, 1, 0));
}
