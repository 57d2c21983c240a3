// What each compiler declares for itself must be the same in both.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compat } from "../../packages/babel-plugin/src/compat/table.js";
import { siteKinds } from "../../packages/syntax/src/kinds.js";
import { readOptions } from "../../packages/syntax/src/options.js";
import { keptReasons, reasons } from "../../packages/syntax/src/reasons.js";
import { root } from "../../scripts/paths.js";

const typescript = join(root, "packages/babel-plugin/src");
const rust = join(root, "packages/swc-plugin-wasm/compiler/src");
const textOf = (file) => readFileSync(join(rust, file), "utf8");
const rowsOf = (file, pattern) => [...textOf(file).matchAll(pattern)];

test.each([
  ["Reason", reasons],
  ["KeptReason", keptReasons],
])("each %s, with its message and remedy", (name, expected) => {
  const [table] = new RegExp(`^ {4}${name}:$[^]*?^}`, "m").exec(textOf("syntax/reasons.rs"));
  const rows = table.matchAll(/^ {4}\w+ "([\w-]+)"\s+(?:r#)?"(.*)"#?\s+(?:r#)?"(.*)"#?$/gm);
  const found = [...rows].map(([, reason, message, remedy]) => [reason, { message, remedy }]);
  expect(Object.fromEntries(found)).toEqual(expected);
});

test("the kinds of site, with their spellings", () => {
  const row = /name: "([\w.]+)",\s+functions: &(\[.*?\]),\s+method: (?:None|Some\("(\w+)"\))/g;
  const kinds = rowsOf("syntax/kinds.rs", row).map(([, kind, functions, method]) => ({
    kind,
    functions: JSON.parse(functions),
    method,
  }));
  expect(kinds).toEqual(siteKinds);
});

test("the options", () => {
  const names = rowsOf("syntax/options.rs", /^ +"(\w+)" => /gm).map(([, name]) => name);
  expect(names).toEqual(Object.keys(readOptions({})));
});

test("other tools' faults, with their tools and fixtures", () => {
  // Only a Babel plugin can reach into the scopes that Babel's regenerator goes by.
  const { forgetsOuterVariable, takesRestForConstant, ...shared } = compat;
  const rows = rowsOf("compat/table.rs", /^\/\/\/ (.+): (\S+)\s+pub fn (\w+)/gm);
  expect(rows.map(([, tool, fixture, name]) => [name, tool, fixture])).toEqual(
    Object.entries(shared).map(([name, { tool, fixture }]) => [
      name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      tool,
      fixture,
    ]),
  );
});

// The helpers in `tree` follow each host's own syntax tree, and so differ.
test.each(["model", "compat", "analyze", "emit", "kinds", "rewrite"])(
  "the modules in %s",
  (folder) => {
    const modules = (home) =>
      readdirSync(join(home, folder), { recursive: true })
        .map((file) => file.replace(/\.\w+$/, "").replaceAll("_", "-"))
        .filter((name) => !/\b(mod|index|regenerator)$/.test(name))
        .sort();
    expect(modules(rust)).toEqual(modules(typescript));
  },
);
