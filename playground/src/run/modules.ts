import { type Executable, type Importable, placeholder } from "./protocol.ts";

type Exports = Record<string, unknown>;

/** React is CommonJS, so its exports arrive as the default, and must be offered both ways. */
const fromCommonJs = (module: { default: object }): object => ({
  ...module.default,
  default: module.default,
});

const loaders: Record<Importable, () => Promise<object>> = {
  "rusty-enum": () => import("rusty-enum"),
  "rusty-enum/schema": () => import("rusty-enum/schema"),
  zod: () => import("zod"),
  react: () => import("react").then(fromCommonJs),
  "react/jsx-runtime": () => import("react/jsx-runtime").then(fromCommonJs),
  "react-dom/server": () => import("react-dom/server").then(fromCommonJs),
};

// Hidden from Vite, which would add its dev client, and the client's logging, to the worker.
const importModule = new Function("url", "return import(url)") as (url: string) => Promise<Exports>;

const loaded = new Map<string, object>();
const addresses = new Map<string, string>();

function require(name: string): object {
  const exports = loaded.get(name);
  if (!exports) throw new Error(`Cannot find module "${name}".`);
  return exports;
}

const addressOf = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: "text/javascript" }));

/** Loads what the program imports, and returns a function that evaluates the program. */
export async function link({ code, imports }: Executable): Promise<() => Promise<Exports>> {
  Object.assign(globalThis, { require });
  let linked = code;
  for (const name of imports) {
    const exports = await loaders[name]();
    loaded.set(name, exports);
    // Renamed, because an export may be a reserved word, as zod's `enum` is.
    const lines = Object.keys(exports).map(
      (key, index) => `const $${index} = all.${key}; export { $${index} as ${key} };`,
    );
    const address = addressOf(`const all = require("${name}");\n${lines.join("\n")}`);
    addresses.set(address, name);
    linked = linked.replaceAll(JSON.stringify(placeholder(name)), JSON.stringify(address));
  }
  return () => importModule(addressOf(linked));
}

/** An import error names the module by its blob address, which differs from run to run. */
export function withModuleNames(message: string): string {
  return message.replace(/blob:[^\s'"]+/g, (address) => addresses.get(address) ?? "the program");
}
