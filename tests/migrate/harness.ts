// Migrates small projects, and runs programs before and after.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import babel from "@babel/core";
import { type Options, type Plan, plan } from "../../packages/cli/src/migrate/plan.js";
import { root } from "../../scripts/paths.js";

const require = createRequire(import.meta.url);

export type Files = Record<string, string | Uint8Array>;

/** The folder in the checkout's node_modules that stands in for `typescript`. */
export type TypeScript = "typescript" | "typescript-5" | "typescript-6";

const compilerOptions = {
  strict: true,
  target: "es2022",
  lib: ["esnext"],
  module: "preserve",
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/** Runs `use` in a project that holds these files. Without `typescript`, nothing is installed. */
export function inProject<T>(
  files: Files,
  typescript: TypeScript | undefined,
  use: (folder: string) => T,
): T {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "rusty-enum-migrate-")));
  try {
    const all = {
      "package.json": "{}",
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      ...files,
    };
    for (const [name, text] of Object.entries(all)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    if (typescript) {
      mkdirSync(join(folder, "node_modules"), { recursive: true });
      const installed = {
        typescript,
        neverthrow: "neverthrow",
        "ts-pattern": "ts-pattern",
        "rusty-enum": "rusty-enum",
      };
      for (const [name, target] of Object.entries(installed)) {
        symlinkSync(join(root, "node_modules", target), join(folder, "node_modules", name));
      }
    }
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export interface Migrated {
  /** Every file that was given, by its name. */
  texts: Record<string, string>;
  /** The reasons, by the name of the file. */
  left: Record<string, string[]>;
  plan: Plan;
}

export function migrate(
  files: Files,
  settings: Options & { typescript?: TypeScript; paths?: string[] } = {},
): Migrated {
  return inProject(files, settings.typescript, (folder) => {
    const planned = plan(
      (settings.paths ?? ["."]).map((path) => join(folder, path)),
      settings,
    );
    const migrated: Migrated = { texts: {}, left: {}, plan: planned };
    for (const [name, text] of Object.entries(files)) {
      const found = planned.files.find(({ file }) => relative(folder, file.path) === name);
      migrated.texts[name] = found ? found.file.mark + found.text : String(text);
      migrated.left[name] = [
        found?.fault,
        ...(found?.outcomes ?? []).map(({ reason }) => reason),
      ].filter((reason) => reason !== undefined);
    }
    return migrated;
  });
}

interface Loaded {
  // biome-ignore lint/suspicious/noExplicitAny: these are the exports of a test's own program
  exports: any;
  /** Why the plugin left sites to the runtime. */
  uncompiled: string[];
}

const presets = [require("@babel/preset-typescript")];
const toCommonJs = require("@babel/plugin-transform-modules-commonjs");
const withPlugin = [[require("rusty-enum/babel").default, { report: "data" }], toCommonJs];

/** Runs a module, and gives its exports. */
export function load(code: string, isCompiled = false): Loaded {
  const plugins = isCompiled ? withPlugin : [toCommonJs];
  const result = babel.transformSync(code, {
    filename: "program.ts",
    configFile: false,
    babelrc: false,
    presets,
    plugins,
  });
  const exports = {};
  new Function("exports", "require", result?.code ?? "")(exports, require);
  const metadata = result?.metadata as { rustyEnum?: { sites: { reason?: string }[] } } | undefined;
  const sites = metadata?.rustyEnum?.sites ?? [];
  return { exports, uncompiled: sites.flatMap(({ reason }) => reason ?? []) };
}

/** A value in which both libraries' Results, chains and errors for no match look the same. */
export async function observed(run: () => unknown): Promise<unknown> {
  try {
    const value = run() as
      | { then?: unknown; isOk?(): boolean; value?: unknown; error?: unknown }
      | undefined;
    if (typeof value?.then === "function") {
      const settled = await value;
      return { later: await observed(() => settled) };
    }
    if (Array.isArray(value)) return Promise.all(value.map((item) => observed(() => item)));
    if (typeof value?.isOk !== "function") return value;
    return value.isOk()
      ? { ok: await observed(() => value.value) }
      : { err: await observed(() => value.error) };
  } catch (thrown) {
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    return {
      threw: /^(Pattern matching error|No arm|No pattern)/.test(message) ? "no match" : message,
    };
  }
}

/** What the function that a module exports as `run` gives for each value, with all that it logs. */
export async function behaviour(
  exports: { run(value: unknown): unknown; log?: unknown[] },
  values: unknown[],
): Promise<unknown[]> {
  const seen = [];
  for (const value of values)
    seen.push([value, await observed(() => exports.run(value)), exports.log?.splice(0)]);
  return seen;
}

/** Values on which the two libraries' patterns could differ. */
export const awkwardValues: unknown[] = [
  ...[undefined, null, true, false, 0, -0, 1, 2, 5, -1, 1.5, 404, Number.NaN, Infinity, 1n],
  ...["", "a", "b", "ab", "1", "true", "null", "_", "toString", "it's", "admin", "guest"],
  ...[[], [1], ["a"], [undefined], [1, 2], ["a", 1], [1, "a", 2], [[1], { a: 1 }], [0, -0]],
  ...[
    {},
    { a: undefined },
    { a: null },
    { a: 0 },
    { a: -0 },
    { a: 1 },
    { a: "a" },
    { a: "1" },
    { b: 1 },
  ],
  ...[{ a: 1, b: 2 }, { a: "a", b: undefined }, { a: [1, 2], b: "b" }, { a: { a: 1 } }, { a: {} }],
  ...[
    { type: "a" },
    { type: "b", a: 5 },
    { type: "toString" },
    { name: "a" },
    Object.create({ a: 1 }),
  ],
  ...[
    new Error("a"),
    new Set([1]),
    new Set(["a"]),
    new Map(),
    new Map([["a", 1]]),
    function a() {},
  ],
];

/** What each function of a program from results-program.ts gives and logs, for each input. */
export async function resultsBehaviour({
  runs,
  inputs,
  log,
}: Loaded["exports"]): Promise<unknown[][]> {
  const all = [];
  for (const run of runs) {
    const seen = [];
    for (const input of inputs) seen.push([await observed(() => run(...input())), log.splice(0)]);
    all.push(seen);
  }
  return all;
}

/** The errors that tsc finds in these files. */
export const typeErrors = (files: Files, typescript: TypeScript): string =>
  inProject(files, typescript, (folder) => {
    const tsc = join(folder, "node_modules/typescript/bin/tsc");
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], {
      cwd: folder,
      encoding: "utf8",
    });
    return status === 0 ? "" : stdout + stderr || "tsc failed";
  });
