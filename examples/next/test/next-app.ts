// Runs the real `next` command on a copy of the example that has the routes in ./routes added.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

const example = fileURLToPath(new URL("..", import.meta.url));
const nextCommand = createRequire(import.meta.url).resolve("next/dist/bin/next");

/** Inside the checkout, because Turbopack resolves nothing above the workspace's root. */
export function copyExample(): string {
  mkdirSync(join(example, ".scratch"), { recursive: true });
  const copy = mkdtempSync(join(example, ".scratch/app-"));
  for (const name of ["app", "lib", "next.config.ts", "package.json"]) {
    cpSync(join(example, name), join(copy, name), { recursive: true });
  }
  cpSync(join(example, "test/routes"), join(copy, "app"), { recursive: true });
  const tsconfig = readFileSync(join(example, "tsconfig.json"), "utf8");
  writeFileSync(join(copy, "tsconfig.json"), tsconfig.replace('"../../', '"../../../../'));
  return copy;
}

function launch(app: string, args: string[], env: object = {}) {
  // Vitest sets NODE_ENV to "test", and Next must choose its own.
  const { NODE_ENV, ...inherited } = process.env;
  const child = spawn(process.execPath, [nextCommand, ...args], {
    cwd: app,
    env: { ...inherited, ...env, NEXT_TELEMETRY_DISABLED: "1" } as unknown as NodeJS.ProcessEnv,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  return { child, closed: once(child, "close"), log: () => stripVTControlCharacters(output) };
}

/** Resolves to what the build printed. */
export async function build(app: string, bundler: string): Promise<string> {
  const { closed, log } = launch(app, ["build", `--${bundler}`]);
  const [status] = await closed;
  if (status !== 0) throw new Error(`next build failed:\n${log()}`);
  return log();
}

export interface Server {
  url: string;
  log(): string;
  stop(): Promise<void>;
}

/** `next dev` asks the registry for its latest version. This one keeps that on the machine. */
async function emptyRegistry() {
  const server = createServer((_, response) => response.writeHead(404).end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

export async function serve(app: string, args: string[]): Promise<Server> {
  const registry = await emptyRegistry();
  const { child, closed, log } = launch(app, [...args, "--hostname=127.0.0.1", "--port=0"], {
    npm_config_registry: registry.url,
  });
  child.on("close", () => registry.server.close());
  const stop = async (): Promise<void> => {
    child.kill();
    await closed;
  };
  return new Promise((resolve, reject) => {
    child.stdout.on("data", () => {
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(log())?.[0];
      if (url && log().includes("Ready")) resolve({ url, log, stop });
    });
    closed.then(() => reject(new Error(`next ${args[0]} ended:\n${log()}`)), reject);
  });
}

/** Every script under a folder of the build, as one text. */
export function scriptsIn(app: string, folder: string): string {
  return readdirSync(join(app, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join(app, folder, name), "utf8"))
    .join("\n");
}
