// Turns the arms' primitives into a decision tree, which asks no question twice on any path.
//
// A row is what remains to be tested for one arm. The first row's first test becomes a fork, and
// each branch goes on with the rows that can still match there.
import type { Literal } from "../../../../syntax/src/pattern/model.js";
import { conflict, type Position, type Primitive, type Question, type Test } from "./primitives.js";
import { answerAbout, type Subject } from "./subject.js";

export interface Leaf {
  /** The arm's index. One past the last arm means that none matches. */
  arm: number;
  /** Where each of the arm's arguments is. */
  bindings: Position[];
}

/** A `switch`, or for a check an `if`: its one case has the key `true`. */
export interface Fork {
  position: Position;
  question: Question;
  cases: { keys: Literal[]; tree: Tree }[];
  otherwise: Tree;
}

export type Tree = Leaf | Fork;

type Pending = Exclude<Primitive, { type: "bind" }>;

interface Row extends Leaf {
  pending: Pending[];
}

/** Thrown when a tree outgrows its budget. */
export class TooLarge {}

/** For forks inside one another. */
const maxDepth = 32;

/** The row with `parts` in place of its pending primitive number `at`. */
function replaced(row: Row, at: number, parts: Primitive[]): Row {
  const bindings = [...row.bindings];
  for (const part of parts) if (part.type === "bind") bindings[part.slot] = part.position;
  const tests = parts.filter((part) => part.type !== "bind");
  const pending = [...row.pending.slice(0, at), ...tests, ...row.pending.slice(at + 1)];
  return { arm: row.arm, bindings, pending };
}

/** One row for each alternative at `position`. */
function alternativesOf(row: Row, position: Position): Row[] {
  const at = row.pending.findIndex(
    (one) => one.type === "either" && one.position.path === position.path,
  );
  const either = row.pending[at];
  if (either?.type !== "either") return [row];
  return either.alternatives.flatMap((parts) => alternativesOf(replaced(row, at, parts), position));
}

/** No row is ever reached after one that has nothing left to test. */
function add(rows: Row[], row: Row): void {
  if (rows.at(-1)?.pending.length !== 0) rows.push(row);
}

function survives({ pending }: Row, { position, question }: Test, key: Literal): boolean {
  return !pending.some(
    (one) =>
      one.type === "test" &&
      one.position.path === position.path &&
      conflict({ question, key }, one),
  );
}

/** Equal for rows that lead to equal trees, as those of `A | B` do. */
function signature(rows: Row[]): string {
  const parts = rows.map(({ arm, bindings, pending }) => [
    arm,
    bindings.map((position) => position?.path ?? ""),
    pending.map(({ id }) => id),
  ]);
  return JSON.stringify(parts);
}

export interface Budget {
  /** For the tree's cases, leaves and bindings. */
  size: number;
  /** For rows that are copied into a case, which can take long before the tree grows at all. */
  copies: number;
}

export class TreeBuilder {
  constructor(
    private readonly armCount: number,
    private readonly subject: Subject,
    private readonly budget: Budget,
  ) {}

  /** Throws `TooLarge` if the tree outgrows the budget. */
  treeOf(patterns: Primitive[][], firstArm: number): Tree {
    const rows = patterns.map((primitives, index) =>
      replaced({ arm: firstArm + index, bindings: [], pending: [] }, 0, primitives),
    );
    return this.build(rows, 0);
  }

  private build(rows: Row[], depth: number): Tree {
    const [first = { arm: this.armCount, bindings: [], pending: [] }] = rows;
    const [next] = first.pending;
    if (!next) {
      this.spend(1 + first.bindings.length, depth);
      return { arm: first.arm, bindings: first.bindings };
    }
    const { position } = next;
    const expanded = rows.flatMap((row) => alternativesOf(row, position));
    this.spend(expanded.length - rows.length, depth);
    if (next.type !== "test") return this.build(expanded, depth + 1);

    const { question } = next;
    const [byKey, others] = this.split(expanded, next);
    const known = position.from ? undefined : answerAbout(this.subject, question);
    if (known) return this.build(byKey.get(known.key) ?? others, depth);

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
    return cases.length > 0 ? { position, question, cases, otherwise } : otherwise;
  }

  /** The rows that remain for each answer that a row wants, and for any other answer. */
  private split(rows: Row[], asked: Test): [Map<Literal, Row[]>, Row[]] {
    const byKey = new Map<Literal, Row[]>();
    const others: Row[] = [];
    const pass = (row: Row, key: Literal, remaining: Row[]): void => {
      if (--this.budget.copies < 0) throw new TooLarge();
      if (survives(row, asked, key)) add(remaining, row);
    };
    for (const row of rows) {
      const at = row.pending.findIndex((one) => one.type === "test" && one.topic === asked.topic);
      if (at < 0) {
        for (const [key, remaining] of byKey) pass(row, key, remaining);
        add(others, row);
        continue;
      }
      const { key } = row.pending[at] as Test;
      const remaining = byKey.get(key) ?? [];
      if (!byKey.has(key)) for (const earlier of others) pass(earlier, key, remaining);
      byKey.set(key, remaining);
      add(remaining, replaced(row, at, []));
    }
    return [byKey, others];
  }

  private spend(size: number, depth: number): void {
    this.budget.size -= size;
    if (this.budget.size < 0 || depth > maxDepth) throw new TooLarge();
  }
}

export function leavesOf(tree: Tree): Leaf[] {
  if ("arm" in tree) return [tree];
  return branchesOf(tree).flatMap(leavesOf);
}

/** The most keys that one value is compared with. */
export function longestPath(tree: Tree): number {
  if ("arm" in tree) return 0;
  const keys = tree.cases.reduce((sum, one) => sum + one.keys.length, 0);
  const below = tree.cases.reduce((most, one) => Math.max(most, longestPath(one.tree)), 0);
  return keys + Math.max(below, longestPath(tree.otherwise));
}

/** Whether the tree tests or binds what stands at `position`. */
export function reads(tree: Tree, position: Position): boolean {
  if ("arm" in tree) return tree.bindings.some(({ path }) => path === position.path);
  return (
    tree.position.path === position.path || branchesOf(tree).some((one) => reads(one, position))
  );
}

export function branchesOf({ cases, otherwise }: Fork): Tree[] {
  return [...cases.map(({ tree }) => tree), otherwise];
}
