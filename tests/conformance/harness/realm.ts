// Runs one program in a global scope of its own, with its own copy of the built runtime.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { setImmediate as microtasksDrained } from "node:timers/promises";
import vm from "node:vm";
import type { SourceFile } from "./program.js";
import { runtimeErrors, show } from "./show.js";

type Exports = Record<string, unknown>;

const hostRequire = createRequire(import.meta.url);

const runtimeScript = new vm.Script(
  `(exports, TypeError) => {${readFileSync(hostRequire.resolve("rusty-enum"), "utf8")}\n}`,
);

const globalsScript = new vm.Script(`(record, markAsOurs) => {
  globalThis.log = (...values) => (record(values), values.at(-1));
  globalThis.attempt = (run) => {
    const failed = (error) => void log("throws", error);
    try {
      const result = run();
      return result instanceof Promise ? result.then((value) => log("gives", value), failed) : log("gives", result);
    } catch (error) {
      failed(error);
    }
  };
  const create = (target, args) => markAsOurs(new target(...args));
  return new Proxy(TypeError, { construct: create, apply: (target, _, args) => create(target, args) });
}`);

/** Oxc imports its helpers, and they must see the program's own globals, such as `Symbol.dispose`. */
function helperOf(specifier: string): SourceFile | undefined {
  if (!specifier.startsWith("@oxc-project/runtime/")) return undefined;
  const name = hostRequire.resolve(specifier);
  return { name, format: "commonjs", code: readFileSync(name, "utf8") };
}

const stem = (name: string): string => basename(name).replace(/\.\w+$/, "");

class Realm {
  // An ordinary global object: the usual one takes every access to a global through C++.
  private readonly context = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  private readonly runtime: Exports = {};
  private readonly required = new Map<SourceFile, { exports: Exports }>();
  private readonly imported = new Map<string, Promise<vm.Module>>();

  constructor(
    private readonly files: SourceFile[],
    private readonly lines: string[],
  ) {
    const markingTypeError = globalsScript.runInContext(this.context)(
      (values: unknown[]) => this.record(values),
      (error: object) => {
        runtimeErrors.add(error);
        return error;
      },
    );
    runtimeScript.runInContext(this.context)(this.runtime, markingTypeError);
    this.context.require = this.require;
  }

  record(values: unknown[]): void {
    const words = Array.from(values, (value) => (typeof value === "string" ? value : show(value)));
    this.lines.push(words.join(" "));
  }

  async run(): Promise<void> {
    for (const { code, name, format } of this.files) {
      if (format === "script") vm.runInContext(code, this.context, name);
    }
    const main = this.files.find(({ name }) => stem(name) === "main");
    if (main?.format === "commonjs") this.require("./main");
    if (main?.format === "module") {
      const module = await this.import("./main");
      await module.link(this.import);
      await module.evaluate();
    }
  }

  private find(specifier: string): SourceFile | undefined {
    if (!specifier.startsWith(".")) return undefined;
    return this.files.find(({ name }) => stem(name) === stem(specifier));
  }

  private readonly require = (specifier: string): Exports => {
    if (specifier === "rusty-enum") return this.runtime;
    const file = this.find(specifier) ?? helperOf(specifier);
    if (!file) return hostRequire(specifier);
    let module = this.required.get(file);
    if (!module) {
      module = { exports: {} };
      this.required.set(file, module);
      vm.compileFunction(file.code, ["exports", "require", "module"], {
        parsingContext: this.context,
        filename: file.name,
      }).call(module.exports, module.exports, this.require, module);
    }
    return module.exports;
  };

  private readonly import = (specifier: string): Promise<vm.Module> => {
    const key = this.find(specifier)?.name ?? specifier;
    const module = this.imported.get(key) ?? this.createModule(specifier);
    this.imported.set(key, module);
    return module;
  };

  private async createModule(specifier: string): Promise<vm.Module> {
    const { context } = this;
    const file = this.find(specifier);
    if (file?.format === "module") {
      return new vm.SourceTextModule(file.code, { context, identifier: file.name });
    }
    const exports = this.require(specifier);
    const members = Object.entries({ default: exports, ...exports });
    return new vm.SyntheticModule(
      members.map(([name]) => name),
      function () {
        for (const [name, value] of members) this.setExport(name, value);
      },
      { context },
    );
  }
}

/** What the program logged. Programs have no timers: they end when no microtask is left. */
export async function runInRealm(files: SourceFile[], lines: string[] = []): Promise<string[]> {
  const realm = new Realm(files, lines);
  const unhandled = (error: unknown): void => realm.record(["unhandled", error]);
  process.on("unhandledRejection", unhandled);
  await realm.run().catch((error) => realm.record(["uncaught", error]));
  await microtasksDrained();
  process.off("unhandledRejection", unhandled);
  return lines;
}
