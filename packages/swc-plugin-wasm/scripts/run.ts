import { spawnSync } from "node:child_process";
import { workspaceDir } from "./paths.js";

export const target = "wasm32-wasip1";

export interface Toolchain {
  cargo: string;
  rustc: string;
  /** What this rustc needs in order to find the target's standard library and linker. */
  rustflags: string[];
}

interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

function spawn(command: string, args: string[], stdout: "inherit" | "pipe", options: RunOptions) {
  const result = spawnSync(command, args, {
    cwd: workspaceDir,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: ["ignore", stdout, "inherit"],
    ...options,
  });
  if (result.error) throw new Error(`Could not run ${command}: ${result.error.message}`);
  if (result.status !== 0) {
    throw new Error(`${command} ${args[0]} failed (${result.signal ?? result.status}).`);
  }
  return result.stdout;
}

/** Runs a command in the workspace's folder, where cargo finds .cargo/config.toml. */
export function run(command: string, args: string[], options: RunOptions = {}): void {
  spawn(command, args, "inherit", options);
}

export function outputOf(command: string, args: string[], options: RunOptions = {}): string {
  return spawn(command, args, "pipe", options).trim();
}

/** Runs a script's body; a failure prints its message alone, below the tool's own output. */
export function main(body: () => void): void {
  try {
    body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
