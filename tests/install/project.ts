// A user's project: a folder outside the checkout that sees nothing of it.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../scripts/paths.js";

const setByOurTools =
  /^(npm_(package|lifecycle)_|npm_config_local_prefix$|NODE_(ENV|PATH)$|VITEST)/;

const offline = {
  NEXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  npm_config_update_notifier: "false",
};

function userEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !setByOurTools.test(name));
  const folders = (process.env.PATH ?? "").split(delimiter);
  const PATH = folders.filter((folder) => !folder.startsWith(root)).join(delimiter);
  return { ...Object.fromEntries(kept), PATH, NO_COLOR: "1", ...offline };
}

/** `name@version`, at the version that the checkout has installed. */
export function locked(name: string): string {
  const manifest = readFileSync(join(root, "node_modules", name, "package.json"), "utf8");
  return `${name}@${JSON.parse(manifest).version}`;
}

export class Project {
  readonly folder: string = mkdtempSync(join(tmpdir(), "rusty-enum-user-"));
  readonly env: NodeJS.ProcessEnv = userEnvironment();

  /** With `template`, the project starts as a copy of that folder of tests/install. */
  constructor(template?: string) {
    if (template) cpSync(join(root, "tests/install", template), this.folder, { recursive: true });
    this.write("package.json", '{ "private": true, "type": "module" }');
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  write(name: string, text: string, mode = 0o644): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text, { mode });
  }

  /** Gives what the command printed. If it fails, the error holds both of its streams. */
  async run(command: string, ...args: string[]): Promise<string> {
    try {
      const options = { cwd: this.folder, env: this.env, maxBuffer: 2 ** 26 };
      return (await promisify(execFile)(command, args, options)).stdout.trimEnd();
    } catch (error) {
      const { message, stdout } = error as Error & { stdout?: string };
      throw new Error(`${message}\n${stdout ?? ""}`);
    }
  }

  node(...args: string[]): Promise<string> {
    return this.run(process.execPath, ...args);
  }

  install(...specs: string[]): Promise<string> {
    return this.run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}
