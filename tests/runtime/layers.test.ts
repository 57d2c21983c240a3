import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { circlesIn, refusedIn } from "../layers/graph.js";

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

test("the runtime imports only its own files", () => {
  expect(edges).toContainEqual(["index.ts", "enum/factory.ts"]);
  expect(edges.filter(([, target]) => !imports.has(target))).toEqual([]);
});

test("each layer imports downwards", () => {
  const upwards = refusedIn(imports, (file, target) => {
    const layer = layerOf(file);
    return layer === file || [layer, ...below[layer]].includes(layerOf(target));
  });
  expect(upwards).toEqual([]);
});

test("no import is part of a cycle", () => {
  expect(circlesIn(imports)).toEqual([]);
  expect(circlesIn(new Map([...imports, ["enum/fields.ts", ["index.ts"]]]))).not.toEqual([]);
});
