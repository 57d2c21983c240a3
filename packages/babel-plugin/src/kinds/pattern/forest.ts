// Keeps a site's output linear in its patterns. One tree serves nearly every site, but a tree can be
// exponential: in `(1, 1, _, _)`, `(_, _, 1, 1)`, … each pair that fails halfway doubles it. Such
// arms are shared out among several trees, which are tried in turn.

import { type Parsed, parse, Refusal } from "../../../../syntax/src/pattern/parse.js";
import type { Arm } from "../../model/arm.js";
import { leavesOf, type Tree, TreeBuilder } from "./tree.js";

/** How many times its patterns' size a tree may be. A single arm cannot be split, so it gets more. */
const maxGrowth = 8;
const maxGrowthOfOneArm = 64;

/** Throws a `Refusal` if the site must be left. Every tree but the last can end with no arm. */
export function decisionTrees(arms: Arm[], subjectLength?: number): Tree[] {
  function treesOf(parsed: Parsed[], firstArm: number): Tree[] {
    const size = parsed.reduce((sum, { nodeCount }) => sum + nodeCount, 1);
    const budget = size * (parsed.length > 1 ? maxGrowth : maxGrowthOfOneArm);
    try {
      const patterns = parsed.map(({ root }) => root);
      return [new TreeBuilder(arms.length, subjectLength, budget).treeOf(patterns, firstArm)];
    } catch (thrown) {
      if (!(thrown instanceof Refusal) || parsed.length === 1) throw thrown;
      const half = parsed.length >> 1;
      return [
        ...treesOf(parsed.slice(0, half), firstArm),
        ...treesOf(parsed.slice(half), firstArm + half),
      ];
    }
  }

  const trees = treesOf(
    arms.map((arm) => parse(arm.key)),
    0,
  );
  const total = trees.findIndex((tree) => leavesOf(tree).every(({ arm }) => arm < arms.length));
  return total < 0 ? trees : trees.slice(0, total + 1);
}
