// Rust allows modules to import one another in circles, so this reads the paths in the source.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspaceDir } from "../../packages/swc-plugin-wasm/scripts/paths.js";
import { circlesIn, refusedIn } from "./graph.js";

const source = join(workspaceDir, "compiler/src");

/** From the bottom up. A folder imports only those before it. */
const layers = "heap syntax tree model compat analyze emit kinds rewrite records transform".split(
  " ",
);

/** By module, as in `kinds/gen`, its code. */
const modules = new Map(
  readdirSync(source, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".rs") && file !== "lib.rs")
    .map((file) => [
      file.replaceAll("\\", "/").replace(/(\/mod)?\.rs$/, ""),
      readFileSync(join(source, file), "utf8"),
    ]),
);

/** The modules that the paths in a module's code lead to, in a `use` or anywhere else. */
function importsOf(module: string, code: string): string[] {
  const paths = code
    .replace(/\/\/.*|r#/g, "")
    .matchAll(/\b(crate|super|self)((?:::\w+)*)(::\{[^;]*)?/g);
  return [...paths].flatMap(([, start, rest = "", list = ""]) => {
    if (!rest && !list) return [];
    if (list.includes("::", 2)) throw new Error(`${module} nests paths in a list: write each out.`);
    const path = start === "crate" ? [] : module.split("/");
    for (const step of [start, ...rest.split("::").slice(1)]) {
      if (step === "super") path.pop();
      else if (step && modules.has([...path, step].join("/"))) path.push(step);
    }
    const inList = (list.match(/\w+/g) ?? []).map((name) => [...path, name].join("/"));
    return [path.join("/"), ...inList.filter((name) => modules.has(name))];
  });
}

function graphOf(codes: Map<string, string>): Map<string, string[]> {
  return new Map([...codes].map(([module, code]) => [module, importsOf(module, code)]));
}

function upwardsIn(graph: Map<string, string[]>): string[] {
  // The crate's root stands above them all.
  const heightOf = (module: string) => [...layers, ""].indexOf(module.split("/")[0] as string);
  return refusedIn(graph, (from, to) => heightOf(to) <= heightOf(from));
}

const withLine = (module: string, line: string) => graphOf(new Map([...modules, [module, line]]));

test("every module is in a layer", () => {
  const folders = new Set([...modules.keys()].map((module) => module.split("/")[0]));
  expect([...folders].sort()).toEqual(layers.toSorted());
});

test("each layer imports downwards", () => {
  expect(upwardsIn(graphOf(modules))).toEqual([]);
});

test.each([
  "use crate::emit::sink::SinkWriter;",
  "use crate::emit::{arms, sink};",
  "use crate::transform;",
  "use crate::Outcome;",
  "fn f() { super::super::kinds::r#gen::RESULT_GEN }",
])("in analyze, this would go upwards: %s", (line) => {
  expect(upwardsIn(withLine("analyze/plan", line))).not.toEqual([]);
});

test("no import is part of a circle", () => {
  expect(circlesIn(graphOf(modules))).toEqual([]);
  expect(circlesIn(withLine("analyze/plan", "use super::decide::decide;"))).not.toEqual([]);
});
