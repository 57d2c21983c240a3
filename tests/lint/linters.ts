// The real linters, run by their commands in a project that has installed the packed tarball.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { relative } from "node:path";
import type { Project } from "../install/project.js";
import { tarball } from "../install/sources.js";

export async function installInto(project: Project, ...tools: string[]): Promise<void> {
  await project.install(await tarball(project), ...tools);
}

/** Runs a linter, which fails when it finds something. The rules' own warnings go to `stderr`. */
function run(project: Project, script: string, args: string[], cwd = project.folder) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [project.path(script), ...args], {
    cwd,
    env: project.env,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (status !== 0 && status !== 1) throw new Error(`${script}: ${status}\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** ESLint's messages, by each file's path in the project. */
export function eslint(project: Project, ...args: string[]) {
  const { stdout, stderr } = run(project, "node_modules/eslint/bin/eslint.js", [
    "-f",
    "json",
    ...args,
  ]);
  const results = JSON.parse(stdout).map(({ filePath, messages }) => [
    relative(realpathSync(project.folder), filePath).replaceAll("\\", "/"),
    messages,
  ]);
  return { messages: Object.fromEntries(results), stderr };
}

export function oxlint(project: Project, args: string[], cwd?: string) {
  const { stdout, stderr } = run(
    project,
    "node_modules/oxlint/bin/oxlint",
    ["-f", "json", ...args],
    cwd,
  );
  const { diagnostics, number_of_files: fileCount } = JSON.parse(stdout);
  return { diagnostics, fileCount, stderr };
}
