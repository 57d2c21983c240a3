// Where a site can end: in one of its arms, or in a `MatchError`. Each is written once, however many
// leaves of the tree lead to it.
import type * as T from "@babel/types";
import type { Layout, PlacedArm } from "../../model/plan.js";
import { parametersOf } from "../../tree/functions.js";
import { assign } from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import type { Reader } from "./reader.js";
import { type Leaf, leavesOf, subjectPosition, type Tree } from "./tree.js";

export interface Outcome {
  /** Absent where no arm matches. */
  arm: PlacedArm | undefined;
  /** What `_arm` is set to, to choose this outcome. */
  number: number;
  leaves: Leaf[];
  /** For each argument that the arm uses, the variable that a leaf saves it in, if it needs one. */
  saved: (string | undefined)[];
}

function savedArguments(arm: PlacedArm, leaves: Leaf[], reader: Reader): Outcome["saved"] {
  const parameters = parametersOf(arm.fn);
  const { takesAll } = arm.facts;
  const bindings = leaves[0]?.bindings.slice(0, takesAll ? undefined : parameters.length) ?? [];
  return bindings.map(({ path }, slot) => {
    // `(0, x) | (x, 0)` binds `x` in two places.
    const moves = leaves.some((leaf) => leaf.bindings[slot]?.path !== path);
    // In `({ pid }, next) => …` a getter for `pid` could change the array that holds `next`.
    const mayChange = parameters.slice(0, slot).some(({ type }) => type !== "Identifier");
    return moves || mayChange ? reader.variable("bound") : undefined;
  });
}

export class Outcomes {
  /** The last that can be reached. Its number is 0, so it is chosen by choosing no other. */
  readonly fallback: Outcome;
  /** The other arms, those that are never reached included. */
  readonly others: Outcome[];
  private readonly all: Outcome[];

  constructor(
    private readonly layout: Layout<Tree[]>,
    trees: Tree[],
    private readonly reader: Reader,
  ) {
    const leavesByArm = [...layout.arms, undefined].map((): Leaf[] => []);
    for (const tree of trees) {
      // With no arm, an earlier tree only hands over to the next.
      leavesByArm[layout.arms.length] = [];
      for (const leaf of leavesOf(tree)) leavesByArm[leaf.arm]?.push(leaf);
    }
    const last = leavesByArm.findLastIndex((leaves) => leaves.length > 0);
    this.all = leavesByArm.map((leaves, index) => {
      const arm = layout.arms[index];
      const saved = arm ? savedArguments(arm, leaves, reader) : [];
      return { arm, number: index === last || !arm ? 0 : index + 1, leaves, saved };
    });
    this.fallback = this.all[last] as Outcome;
    this.others = this.all.filter(({ number }) => number > 0);
  }

  at(leaf: Leaf): Outcome {
    return this.all[leaf.arm] as Outcome;
  }

  /** The assignments that a leaf makes before its arm runs. */
  saves(leaf: Leaf): T.Expression[] {
    return leaf.bindings.flatMap((position, slot) => {
      const name = this.at(leaf).saved[slot];
      return name ? assign(name, this.reader.value(position)) : [];
    });
  }

  payload({ leaves, saved }: Outcome): T.Expression[] {
    return (leaves[0]?.bindings ?? []).slice(0, saved.length).map((position, slot) => {
      const name = saved[slot];
      return name ? t.identifier(name) : this.reader.value(position);
    });
  }

  failure(): T.Expression {
    const patterns = this.layout.arms.map((arm) => t.stringLiteral(arm.key));
    return this.reader.runtime("unmatched", [this.reader.value(subjectPosition), ...patterns]);
  }
}
