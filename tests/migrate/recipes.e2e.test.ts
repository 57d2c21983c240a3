// Each row of the tables in docs/migrating.md is what the command writes, and does the same.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { differences } from "../../packages/cli/src/migrate/differences.js";
import { root } from "../../scripts/paths.js";
import {
  awkwardValues,
  behaviour,
  load,
  migrate,
  resultsBehaviour,
  typeErrors,
} from "./harness.js";
import { programOf } from "./results-program.js";

const page = readFileSync(join(root, "docs/migrating.md"), "utf8");

function rowsUnder(heading) {
  const [table] = new RegExp(`^\\| ${heading} +\\| Becomes.*\\n(\\|.*\\n)+`, "m").exec(page);
  const cellsOf = (line) =>
    [...line.matchAll(/`(.*?)`/g)].map(([, code]) => code.replaceAll("\\|", "|"));
  return table.trim().split("\n").slice(2).map(cellsOf);
}

const patternRows = rowsUnder("Pattern").map(([theirs, ours]) => [
  `match(v).with(${theirs}, () => 1).exhaustive()`,
  `matchPattern(v, { "${ours}": () => 1 }${ours.includes("Error") ? ", { Error }" : ""})`,
]);

test.each([...rowsUnder("Chain"), ...patternRows])("%s", async (theirs, ours) => {
  const before = `import { isMatching, match, P } from "ts-pattern";
enum Role { Admin = "admin" }
const f = (x) => ["f", x], g = (x) => ["g", x];
export const run = (v) => ${theirs};`;
  const after = migrate({ "a.ts": before }).texts["a.ts"];
  expect(after).toContain(`=> ${ours};`);
  const expected = await behaviour(load(before).exports, awkwardValues);
  expect(await behaviour(load(after).exports, awkwardValues)).toStrictEqual(expected);
});

test("the tables for neverthrow", async () => {
  const [rows, types] = [rowsUnder("neverthrow"), rowsUnder("Type")];
  const called = (code) =>
    /^[\w.]*(fromThrowable|enumify\w*)\(\w/.test(code) ? `${code}(1)` : code;
  const before = `${programOf(rows.map(([theirs]) => called(theirs)))}
const promise = Promise.resolve(1), load = async (n: number) => n;
export type All<T, E> = [${types.map(([theirs]) => theirs).join(", ")}];`;
  const after = migrate({ "a.ts": before }, { typescript: "typescript" }).texts["a.ts"];
  for (const [, ours] of rows) expect(after).toContain(`=> ${called(ours)},\n`);
  expect(after).toContain(`[${types.map(([, ours]) => ours).join(", ")}]`);
  expect(await resultsBehaviour(load(after).exports)).toStrictEqual(
    await resultsBehaviour(load(before).exports),
  );
  expect(typeErrors({ "a.ts": after }, "typescript")).toBe("");
});

test.each(Object.values(differences))("the page says: %s", (text) => {
  expect(page.replace(/\s+/g, " ")).toContain(text);
});
