// Turns the arms' patterns into a decision tree, which tests no position twice on any path.
//
// A row is what remains to be tested for one arm. The first row's first test becomes a switch, and
// each case goes on with the rows that can still match there.
import {
  type Literal,
  maxDepth,
  type Pattern,
  Refusal,
  type Test,
} from "../../../../syntax/src/pattern/parse.js";

/** The subject, or an argument or element of what stands at `parent`. */
export interface Position {
  /** Equal for equal positions. */
  path: string;
  step?: { parent: Position; test: Test; index: number };
}

export interface Leaf {
  /** The arm's index. One past the last arm means that none matches. */
  arm: number;
  /** Where each of the arm's arguments is. */
  bindings: Position[];
}

export interface Switch {
  position: Position;
  test: Test;
  cases: { keys: Literal[]; tree: Tree }[];
  otherwise: Tree;
}

export type Tree = Leaf | Switch;

interface Row extends Leaf {
  pending: { position: Position; pattern: Pattern }[];
}

export const subjectPosition: Position = { path: "" };

export function partOf(parent: Position, test: Test, index: number): Position {
  return { path: `${parent.path}/${test}${index}`, step: { parent, test, index } };
}

/** The row with `parts` in place of its pending test number `at`. */
function replaced(row: Row, at: number, parts: Row["pending"]): Row {
  const bindings = [...row.bindings];
  for (const { position, pattern } of parts) {
    if (pattern.type === "anything" && pattern.slot !== undefined) {
      bindings[pattern.slot] = position;
    }
  }
  const tests = parts.filter(({ pattern }) => pattern.type !== "anything");
  const pending = [...row.pending.slice(0, at), ...tests, ...row.pending.slice(at + 1)];
  return { arm: row.arm, bindings, pending };
}

function pendingAt(row: Row, { path }: Position): [at: number, pattern: Pattern | undefined] {
  const at = row.pending.findIndex(({ position }) => position.path === path);
  return [at, row.pending[at]?.pattern];
}

/** One row for each alternative at `position`. */
function alternativesOf(row: Row, position: Position): Row[] {
  const [at, pattern] = pendingAt(row, position);
  if (pattern?.type !== "either") return [row];
  return pattern.alternatives.flatMap((alternative) =>
    alternativesOf(replaced(row, at, [{ position, pattern: alternative }]), position),
  );
}

/** No row is ever reached after one that has nothing left to test. */
function add(rows: Row[], row: Row): void {
  if (rows.at(-1)?.pending.length !== 0) rows.push(row);
}

/** The rows that remain for each key of a test, and for any other value. */
function split(rows: Row[], position: Position, test: Test): [Map<Literal, Row[]>, Row[]] {
  const byKey = new Map<Literal, Row[]>();
  const forNewKeys: Row[] = [];
  const others: Row[] = [];
  for (const row of rows) {
    const [at, pattern] = pendingAt(row, position);
    if (pattern?.type === "test" && pattern.test === test) {
      const parts = pattern.parts.map((part, index) => ({
        position: partOf(position, test, index),
        pattern: part,
      }));
      const remaining = byKey.get(pattern.key) ?? [...forNewKeys];
      byKey.set(pattern.key, remaining);
      add(remaining, replaced(row, at, parts));
      continue;
    }
    // A literal is neither an enum nor an array, but an array can be a plain form.
    const isExcluded = pattern?.type === "test" && [test, pattern.test].includes("value");
    for (const remaining of isExcluded ? [] : byKey.values()) add(remaining, row);
    if (!isExcluded) add(forNewKeys, row);
    add(others, row);
  }
  return [byKey, others];
}

/** Equal for rows that lead to equal trees, as those of `A | B` do. */
function signature(rows: Row[]): string {
  const parts = rows.map(({ arm, bindings, pending }) => [
    arm,
    bindings.map((position) => position?.path ?? ""),
    pending.map(({ position, pattern }) => [position.path, pattern.id]),
  ]);
  return JSON.stringify(parts);
}

export class TreeBuilder {
  /** `subjectLength` is for a subject written `[a, b]`, and only ever makes the tree smaller. */
  constructor(
    private readonly armCount: number,
    private readonly subjectLength: number | undefined,
    private budget: number,
  ) {}

  /** Throws a `Refusal` if the tree outgrows the budget. */
  treeOf(patterns: Pattern[], firstArm: number): Tree {
    const rows = patterns.map((pattern, index) => {
      const row = { arm: firstArm + index, bindings: [], pending: [] };
      return replaced(row, 0, [{ position: subjectPosition, pattern }]);
    });
    return this.build(rows, 0);
  }

  private build(rows: Row[], depth: number): Tree {
    const [first = { arm: this.armCount, bindings: [], pending: [] }] = rows;
    const [next] = first.pending;
    if (!next) {
      this.spend(1 + first.bindings.length, depth);
      return { arm: first.arm, bindings: first.bindings };
    }
    const { position, pattern } = next;
    const expanded = rows.flatMap((row) => alternativesOf(row, position));
    this.spend(expanded.length - rows.length, depth);
    if (pattern.type !== "test") return this.build(expanded, depth + 1);

    const { test } = pattern;
    const [byKey, others] = split(expanded, position, test);
    if (!position.step && this.subjectLength !== undefined) {
      const known = test === "length" ? byKey.get(this.subjectLength) : undefined;
      return this.build(known ?? others, depth);
    }

    const groups = new Map<string, { keys: Literal[]; rows: Row[] }>();
    for (const [key, remaining] of byKey) {
      const id = signature(remaining);
      const group = groups.get(id) ?? { keys: [], rows: remaining };
      groups.set(id, group);
      group.keys.push(key);
    }
    groups.delete(signature(others));
    const cases = [...groups.values()].map(({ keys, rows }) => {
      this.spend(keys.length, depth);
      return { keys, tree: this.build(rows, depth + 1) };
    });
    const otherwise = this.build(others, depth + 1);
    return cases.length > 0 ? { position, test, cases, otherwise } : otherwise;
  }

  private spend(size: number, depth: number): void {
    this.budget -= size;
    if (this.budget < 0 || depth > maxDepth) throw new Refusal("pattern-size");
  }
}

export function leavesOf(tree: Tree): Leaf[] {
  if ("arm" in tree) return [tree];
  return [...tree.cases.flatMap((one) => leavesOf(one.tree)), ...leavesOf(tree.otherwise)];
}

/** The most keys that one value is compared with. */
export function longestPath(tree: Tree): number {
  if ("arm" in tree) return 0;
  const keys = tree.cases.reduce((sum, one) => sum + one.keys.length, 0);
  const below = tree.cases.reduce((most, one) => Math.max(most, longestPath(one.tree)), 0);
  return keys + Math.max(below, longestPath(tree.otherwise));
}
