// Where a site can end: in one of its arms, or in a `MatchError`. Each is written once, however many
// leaves of the trees lead to it, and so is each guard.
import type * as T from "@babel/types";
import { armAsExpression, armOverVariables, plainParameters } from "../../emit/arms.js";
import { armComments, putCommentsBefore } from "../../emit/comments.js";
import { callRuntime } from "../../emit/runtime.js";
import type { Layout, PlacedArm } from "../../model/plan.js";
import { parametersOf } from "../../tree/functions.js";
import type { Names } from "../../tree/names.js";
import { assign } from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import { subjectPosition } from "./primitives.js";
import type { PatternPlan } from "./read.js";
import type { Reader } from "./reader.js";
import { type Leaf, leavesOf } from "./tree.js";

export interface Outcome {
  /** Absent where no arm matches. */
  arm: PlacedArm | undefined;
  guard: PlacedArm | undefined;
  /** What `_arm` is set to, to choose this outcome. */
  number: number;
  leaves: Leaf[];
  /** The tree that its leaves are in, or the last if it has none. */
  tree: number;
  /** For each binding that is used, the variable that a leaf saves it in, if it needs one. */
  saved: (string | undefined)[];
}

function bindingsTaken({ fn, facts }: PlacedArm): number {
  return facts.takesAll ? Number.POSITIVE_INFINITY : parametersOf(fn).length;
}

export class Outcomes {
  /** The last that can be reached. Its number is 0, so it is chosen by choosing no other. */
  readonly fallback: Outcome;
  /** The other arms, those that are never reached included. */
  readonly others: Outcome[];
  private readonly all: Outcome[];

  constructor(
    private readonly layout: Layout<PatternPlan>,
    private readonly reader: Reader,
    private readonly names: Names,
  ) {
    const { arms, detail } = layout;
    const outcome = (arm?: PlacedArm, before?: PlacedArm): Outcome => {
      const guard = before?.role === "guard" ? before : undefined;
      return { arm, guard, number: 0, leaves: [], tree: detail.trees.length - 1, saved: [] };
    };
    const failure = outcome();
    this.all = arms.flatMap((arm, index) =>
      arm.role === "guard" ? [] : outcome(arm, arms[index - 1]),
    );
    this.all.push(failure);
    for (const [index, tree] of detail.trees.entries()) {
      // With no arm, an earlier tree only hands over to the next.
      failure.leaves = [];
      for (const leaf of leavesOf(tree)) {
        this.at(leaf).leaves.push(leaf);
        this.at(leaf).tree = index;
      }
    }
    this.fallback = this.all.findLast(({ leaves }) => leaves.length > 0) as Outcome;
    this.others = this.all.filter((one) => one.arm && one !== this.fallback);
    for (const [index, one] of this.all.entries()) {
      if (one.arm && one !== this.fallback) one.number = index + 1;
      one.saved = this.variablesFor(one);
    }
  }

  at(leaf: Leaf): Outcome {
    return this.all[leaf.arm] as Outcome;
  }

  /** The assignments that a leaf makes before its guard or its arm runs. */
  saves(leaf: Leaf): T.Expression[] {
    return leaf.bindings.flatMap((position, slot) => {
      const name = this.at(leaf).saved[slot];
      return name ? assign(name, this.reader.value(position)) : [];
    });
  }

  payload({ leaves, saved }: Outcome, taker: PlacedArm): T.Expression[] {
    const count = Math.min(saved.length, bindingsTaken(taker));
    return (leaves[0]?.bindings ?? []).slice(0, count).map((position, slot) => {
      const name = saved[slot];
      return name ? t.identifier(name) : this.reader.value(position);
    });
  }

  /** The outcome's guard, as an expression. */
  passes(outcome: Outcome): T.Expression {
    const guard = outcome.guard as PlacedArm;
    const comments = armComments(guard, this.layout);
    const parameters = plainParameters(guard);
    const test =
      parameters && parameters.length <= outcome.saved.length
        ? armOverVariables(guard, outcome.saved as string[])
        : armAsExpression(guard, this.payload(outcome, guard), this.names, this.reader.variables);
    return putCommentsBefore(test, comments);
  }

  failure(): T.Expression {
    const keys = this.all.flatMap(({ arm }) => (arm ? t.stringLiteral(arm.key) : []));
    return callRuntime(this.layout, this.names, "unmatched", [
      this.reader.value(subjectPosition),
      ...keys,
    ]);
  }

  private variablesFor({ arm, guard, leaves }: Outcome): Outcome["saved"] {
    if (!arm) return [];
    const count = Math.max(bindingsTaken(arm), guard ? bindingsTaken(guard) : 0);
    const guardsNames = guard && plainParameters(guard);
    const parameters = parametersOf(arm.fn);
    return (leaves[0]?.bindings ?? []).slice(0, count).map(({ path }, slot) => {
      const name = guardsNames?.[slot];
      if (name) return this.reader.variable(this.names.replacing(name));
      // `(0, x) | (x, 0)` binds `x` in two places.
      const moves = leaves.some((leaf) => leaf.bindings[slot]?.path !== path);
      // In `({ pid }, next) => …` a getter for `pid` could change the array that holds `next`.
      const mayChange = parameters.slice(0, slot).some(({ type }) => type !== "Identifier");
      return guard || moves || mayChange
        ? this.reader.variable(this.names.fresh("bound"))
        : undefined;
    });
  }
}
