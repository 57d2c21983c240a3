// What each compiler declares for itself must be the same in both.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { siteKinds } from "../../packages/syntax/src/kinds.js";
import { readOptions } from "../../packages/syntax/src/options.js";
import { reasons } from "../../packages/syntax/src/reasons.js";
import { root } from "../../scripts/paths.js";

const typescript = join(root, "packages/babel-plugin/src");
const rust = join(root, "packages/swc-plugin-wasm/compiler/src");
const rowsOf = (file, pattern) => [...readFileSync(join(rust, file), "utf8").matchAll(pattern)];

test("the reasons, with their messages", () => {
  const rows = rowsOf("reasons.rs", /^ {4}\w+ "([\w-]+)"\s+(?:r#"(.*)"#|"(.*)")$/gm);
  expect(Object.fromEntries(rows.map(([, name, raw, plain]) => [name, raw ?? plain]))).toEqual(
    reasons,
  );
});

test("the kinds of site, with their spellings", () => {
  const row = /name: "([\w.]+)",\s+functions: &(\[.*?\]),\s+method: (?:None|Some\("(\w+)"\))/g;
  const kinds = rowsOf("sites/kinds.rs", row).map(([, kind, functions, method]) => ({
    kind,
    functions: JSON.parse(functions),
    method,
  }));
  expect(kinds).toEqual(siteKinds);
});

test("the options", () => {
  const names = rowsOf("options.rs", /^ +"(\w+)" => /gm).map(([, name]) => name);
  expect(names).toEqual(Object.keys(readOptions({})));
});

test.each(["sites", "decide", "place", "emit"])("the modules in %s", (phase) => {
  // These only list or head a folder, or serve the hosts, which are all in TypeScript.
  const modules = (home) =>
    readdirSync(join(home, phase), { recursive: true })
      .map((file) => file.replace(/\.\w+$/, "").replaceAll("_", "-"))
      .filter((name) => !/(^|\/)(mod|index|modules|decide|text-filter)$/.test(name))
      .sort();
  expect(modules(rust)).toEqual(modules(typescript));
});
