// Shares a site's arms out among decision trees, which are tried in turn.
//
// - A guard ends its tree. It may change the subject, so the arms after it test that afresh.
// - An `if` copies all that follows it into both branches. So a site that needs any starts a new tree
//   wherever the next arm opens with another question, as a person would start a new `if`.
// - A tree can be exponential: in `(1, 1, _, _)`, `(_, _, 1, 1)`, … each pair that fails halfway
//   doubles it. Such arms are split until the output is linear in the patterns.
import type { Lowered } from "./lower.js";
import { allOfThem, isCheck, leadingTest } from "./primitives.js";
import type { Subject } from "./subject.js";
import { type Budget, leavesOf, TooLarge, type Tree, TreeBuilder } from "./tree.js";

/** A tree's budget, as multiples of its patterns' size. */
const growth: Budget = { size: 8, copies: 32 };
/** A single arm cannot be split, so it gets more. */
const growthOfOneArm: Budget = { size: 64, copies: 2048 };

/** Where each run of arms that may share a tree ends. */
function endsOfRuns(arms: Lowered[]): number[] {
  const needsIfs = allOfThem(arms.flatMap(({ primitives }) => primitives)).some(
    (one) => one.type === "test" && isCheck(one.question),
  );
  const topics = arms.map(({ primitives }) => leadingTest(primitives)?.topic);
  const ends = arms.flatMap(({ guarded }, index) => {
    const next = topics[index + 1];
    return guarded || (needsIfs && next !== undefined && next !== topics[index]) ? index + 1 : [];
  });
  return [...ends, arms.length];
}

/** Nothing if one arm alone is too large. Every tree but the last can end with no arm. */
export function decisionTrees(arms: Lowered[], subject: Subject): Tree[] | undefined {
  function treesOf(from: number, to: number): Tree[] {
    const run = arms.slice(from, to);
    const { size, copies } = run.length > 1 ? growth : growthOfOneArm;
    const written = run.reduce((sum, arm) => sum + arm.size, 1);
    const budget = { size: written * size, copies: written * copies };
    const builder = new TreeBuilder(arms.length, subject, budget);
    try {
      return [
        builder.treeOf(
          run.map(({ primitives }) => primitives),
          from,
        ),
      ];
    } catch (thrown) {
      if (!(thrown instanceof TooLarge) || run.length === 1) throw thrown;
      const middle = from + (run.length >> 1);
      return [...treesOf(from, middle), ...treesOf(middle, to)];
    }
  }

  const ends = endsOfRuns(arms);
  try {
    const trees = ends.flatMap((end, index) => treesOf(ends[index - 1] ?? 0, end));
    const total = trees.findIndex((tree) =>
      leavesOf(tree).every(({ arm }) => arms[arm]?.guarded === false),
    );
    return total < 0 ? trees : trees.slice(0, total + 1);
  } catch (thrown) {
    if (thrown instanceof TooLarge) return undefined;
    throw thrown;
  }
}
