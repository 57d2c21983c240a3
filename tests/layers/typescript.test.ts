// Imports point one way: between the packages, and between the folders of the Babel plugin.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/paths.js";
import { circlesIn, refusedIn } from "./graph.js";

/** What each package may import besides itself. */
const packagesBelow = {
  runtime: [],
  syntax: [],
  "babel-plugin": ["syntax"],
  bundlers: ["syntax"],
  // The `compiles` rule asks the compiler itself.
  lint: ["syntax", "bundlers"],
  // `generate` renames and reads JSON exactly as the runtime does.
  cli: ["syntax", "runtime"],
};

/** From the bottom up. The files at the top of `src` stand above them all. */
const compilerFolders = ["tree", "model", "compat", "analyze", "emit", "kinds", "rewrite"];

const packages = join(root, "packages");
const sources = readdirSync(packages).filter((name) => existsSync(join(packages, name, "src")));

/** Types count too. */
const graph = new Map(
  sources
    .flatMap((name) =>
      readdirSync(join(packages, name, "src"), { recursive: true })
        .filter((file) => file.endsWith(".ts"))
        .map((file) => `${name}/src/${file.replaceAll("\\", "/")}`),
    )
    .map((file) => {
      const text = readFileSync(join(packages, file), "utf8");
      const targets = [...text.matchAll(/(?:\bfrom |^import |\bimport\()"(\.[^"]+)\.js"/gm)];
      return [file, targets.map(([, target]) => `${posix.join(posix.dirname(file), target)}.ts`)];
    }),
);

const withImport = (from, to) => new Map([...graph, [from, [to]]]);

function packageMayImport(from, to) {
  const [own, other] = [from, to].map((file) => file.split("/")[0]);
  return own === other || packagesBelow[own].includes(other);
}

function folderMayImport(from, to) {
  if (![from, to].every((file) => file.startsWith("babel-plugin/"))) return true;
  const [own, other] = [from, to].map((file) => file.split("/"));
  const heightOf = (path) => (path.length > 3 ? compilerFolders.indexOf(path[2]) : Infinity);
  // One kind of site knows no other.
  const areTwoKinds =
    own[2] === "kinds" && own.length > 4 && other.length > 4 && own[3] !== other[3];
  return heightOf(other) >= 0 && heightOf(other) <= heightOf(own) && !areTwoKinds;
}

test("each package imports only those below it", () => {
  expect(sources.sort()).toEqual(Object.keys(packagesBelow).sort());
  expect(refusedIn(graph, packageMayImport)).toEqual([]);
  const upwards = withImport("syntax/src/kinds.ts", "babel-plugin/src/index.ts");
  expect(refusedIn(upwards, packageMayImport)).toHaveLength(1);
});

test("each folder of the Babel plugin imports only those below it", () => {
  expect(refusedIn(graph, folderMayImport)).toEqual([]);
  for (const [from, to] of [
    ["emit/arms.ts", "kinds/kind.ts"],
    ["tree/nodes.ts", "plugin.ts"],
    ["kinds/tag/read.ts", "kinds/pattern/read.ts"],
  ]) {
    const upwards = withImport(`babel-plugin/src/${from}`, `babel-plugin/src/${to}`);
    expect(refusedIn(upwards, folderMayImport)).toHaveLength(1);
  }
});

test("no import is part of a circle", () => {
  expect(circlesIn(graph)).toEqual([]);
  const circular = withImport("babel-plugin/src/tree/syntax.ts", "babel-plugin/src/tree/nodes.ts");
  expect(circlesIn(circular)).not.toEqual([]);
});
