import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const source = new URL("../../packages/runtime/src/", import.meta.url);

/** What each folder may import besides itself. The files at the top may import any. */
const below = {
  enum: [],
  outcome: ["enum"],
  plain: ["enum"],
  patterns: ["enum"],
  // An entry of its own. It goes through the root entry, so that both share one prototype.
  schema: ["index.ts"],
};

/** By file, what it imports, types included. */
const imports = new Map(
  readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.replaceAll("\\", "/"))
    .map((file) => {
      const text = readFileSync(new URL(file, source), "utf8");
      const targets = [...text.matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm)];
      const resolve = (target) => posix.join(posix.dirname(file), target).replace(/\.js$/, ".ts");
      return [file, targets.map(([, target]) => resolve(target))];
    }),
);

const layerOf = (file) => file.split("/")[0];
const edges = [...imports].flatMap(([file, targets]) => targets.map((target) => [file, target]));

function cyclesIn(graph) {
  const cycles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!finished.has(file)) {
      for (const target of graph.get(file) ?? []) visit(target, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test("the runtime imports only its own files", () => {
  expect(edges).toContainEqual(["index.ts", "enum/factory.ts"]);
  expect(edges.filter(([, target]) => !imports.has(target))).toEqual([]);
});

test("each layer imports downwards", () => {
  const upwards = edges.filter(([file, target]) => {
    const layer = layerOf(file);
    return layer !== file && ![layer, ...below[layer]].includes(layerOf(target));
  });
  expect(upwards).toEqual([]);
});

test("no import is part of a cycle", () => {
  expect(cyclesIn(imports)).toEqual([]);
  expect(cyclesIn(new Map([...imports, ["enum/fields.ts", ["index.ts"]]]))).not.toEqual([]);
});
