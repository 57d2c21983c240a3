import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const { resolve } = createRequire(import.meta.url);

/** A file of an installed package, whether or not the package exports it. */
export function packageFile(name: string, file: string): string {
  const folders = resolve.paths(name) ?? [];
  const home = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!home) throw new Error(`${name} is not installed. Run npm run setup.`);
  return join(home, file);
}

export function versionOf(name: string): string {
  return JSON.parse(readFileSync(packageFile(name, "package.json"), "utf8")).version;
}

interface Finished {
  stdout: string;
  /** Wall time, start-up included. */
  milliseconds: number;
  stopped: boolean;
}

/** Runs a command to its end or its timeout. A failure is thrown with its output. */
export function timed(
  command: string,
  args: string[],
  options: { cwd?: string; env?: Record<string, string>; timeout?: number } = {},
): Finished {
  const start = performance.now();
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
    ...options,
    env: { ...process.env, ...options.env },
    killSignal: "SIGKILL",
    encoding: "utf8",
  });
  const milliseconds = performance.now() - start;
  const stopped = (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
  if (status !== 0 && !stopped) {
    const ending = error?.message ?? `ended with ${signal ?? status}\n${stdout}${stderr}`;
    throw new Error(`${command} ${args.join(" ")}: ${ending}`);
  }
  return { stdout, milliseconds, stopped };
}
