// Writes a site that stands inside an expression. Conditionals cannot share a branch, so the tree
// only chooses a number, and a chain on that number holds each arm once.
//
//   (_found = found, _view = matchPattern.open(_found),
//    _arm = _view._variant === "Ok" ? _view.$0 === 0 ? 1 : 0 : 0,
//    _arm === 1 ? "zero" : "other")
import type * as T from "@babel/types";
import { armAsExpression } from "../../emit/arms.js";
import { armComments, putCommentsBefore, siteComments } from "../../emit/comments.js";
import type { Layout } from "../../model/plan.js";
import { anyOf, assign, locatedAt } from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import type { Context } from "../kind.js";
import { type Outcome, Outcomes } from "./outcomes.js";
import { literal, Reader } from "./reader.js";
import type { Tree } from "./tree.js";

type Link = [test: T.Expression, result: T.Expression];

function chainOf(links: Link[], otherwise: T.Expression): T.Expression {
  return links.reduceRight(
    (rest, [test, result]) => t.conditionalExpression(test, result, rest),
    otherwise,
  );
}

export function asExpression(
  layout: Layout<Tree[]>,
  temporaries: string[],
  { names }: Context,
): T.Expression {
  const reader = new Reader(layout.call, names);
  const trees = layout.detail;
  const outcomes = new Outcomes(layout, trees, reader);
  const chosen = reader.variable("arm");

  function choose(tree: Tree): T.Expression {
    if ("arm" in tree) {
      const [saves, number] = [outcomes.saves(tree), literal(outcomes.at(tree).number)];
      return saves.length > 0 ? t.sequenceExpression([...saves, number]) : number;
    }
    const links = tree.cases.map(({ keys, tree: next }, index): Link => {
      const tests = keys.map((key, at): T.Expression => {
        const found = reader.discriminant(tree, index === 0 && at === 0);
        return t.binaryExpression("===", found, literal(key));
      });
      return [anyOf(tests), choose(next)];
    });
    return chainOf(links, choose(tree.otherwise));
  }

  function resultOf(outcome: Outcome): T.Expression {
    const { arm } = outcome;
    if (!arm) return outcomes.failure();
    const comments = armComments(arm, layout);
    const result = armAsExpression(arm, outcomes.payload(outcome), names, temporaries);
    return putCommentsBefore(result, comments);
  }

  const choice = assign(chosen, anyOf(trees.map(choose)));
  const links = outcomes.others.map(
    (outcome): Link => [
      t.binaryExpression("===", t.identifier(chosen), literal(outcome.number)),
      resultOf(outcome),
    ],
  );
  const result = chainOf(links, resultOf(outcomes.fallback));
  temporaries.push(...reader.constants.map(([name]) => name), ...reader.variables);
  const steps = [...reader.constants.map(([name, value]) => assign(name, value)), choice, result];
  return putCommentsBefore(
    locatedAt(layout.call, t.sequenceExpression(steps)),
    siteComments(layout),
  );
}
