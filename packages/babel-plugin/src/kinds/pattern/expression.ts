// Writes a site that stands inside an expression. Conditionals cannot share a branch, so the tree
// only chooses a number, and a chain on that number holds each arm once.
//
//   (_found = found, _view = _patterns.open(_found),
//    _arm = _view._variant === "Ok" ? _view.$0 === 0 ? 1 : 0 : 0,
//    _arm === 1 ? "zero" : "other")
import type * as T from "@babel/types";
import { armAsExpression } from "../../emit/arms.js";
import { armComments, putCommentsBefore, siteComments } from "../../emit/comments.js";
import type { Layout } from "../../model/plan.js";
import { allOf, anyOf, assign, isSame, literal, locatedAt } from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import type { Context } from "../kind.js";
import { type Outcome, Outcomes } from "./outcomes.js";
import type { PatternPlan } from "./read.js";
import { Reader } from "./reader.js";
import type { Leaf, Tree } from "./tree.js";

type Link = [test: T.Expression, result: T.Expression];

function chainOf(links: Link[], otherwise: T.Expression): T.Expression {
  return links.reduceRight(
    (rest, [test, result]) => t.conditionalExpression(test, result, rest),
    otherwise,
  );
}

export function asExpression(
  layout: Layout<PatternPlan>,
  temporaries: string[],
  { names }: Context,
): T.Expression {
  const reader = new Reader(layout, names);
  const outcomes = new Outcomes(layout, reader, names);
  const chosen = reader.variable(names.fresh("arm"));

  function numberAt(leaf: Leaf): T.Expression {
    const outcome = outcomes.at(leaf);
    const saves = outcomes.saves(leaf);
    let number = literal(outcome.number);
    if (outcome.guard && outcome.leaves.length === 1) {
      number = t.conditionalExpression(outcomes.passes(outcome), number, literal(0));
    }
    return saves.length > 0 ? t.sequenceExpression([...saves, number]) : number;
  }

  function choose(tree: Tree): T.Expression {
    if ("arm" in tree) return numberAt(tree);
    return reader.at(tree, (asked) => {
      const links = tree.cases.map(
        ({ keys, tree: next }, index): Link => [
          reader.takes(tree, keys, index === 0 ? asked : undefined),
          choose(next),
        ],
      );
      return chainOf(links, choose(tree.otherwise));
    });
  }

  /** A guard with several leaves runs after its tree, and takes the choice back if it fails. */
  function unlessGuardFails(choice: T.Expression, outcome: Outcome): T.Expression {
    const isChosen = isSame(assign(chosen, choice), literal(outcome.number));
    const fails = allOf([isChosen, t.unaryExpression("!", outcomes.passes(outcome))]);
    return t.conditionalExpression(fails, literal(0), t.identifier(chosen));
  }

  function resultOf(outcome: Outcome): T.Expression {
    const { arm } = outcome;
    if (!arm) return outcomes.failure();
    const comments = armComments(arm, layout);
    const result = armAsExpression(arm, outcomes.payload(outcome, arm), names, temporaries);
    return putCommentsBefore(result, comments);
  }

  const lateGuards = outcomes.others.filter(({ guard, leaves }) => guard && leaves.length !== 1);
  const choices = layout.detail.trees.map((tree, index) =>
    lateGuards.filter((one) => one.tree === index).reduce(unlessGuardFails, choose(tree)),
  );
  const choice = assign(chosen, anyOf(choices));
  const links = outcomes.others.map(
    (outcome): Link => [isSame(t.identifier(chosen), literal(outcome.number)), resultOf(outcome)],
  );
  const result = chainOf(links, resultOf(outcomes.fallback));
  temporaries.push(...reader.constants.map(([name]) => name), ...reader.variables);
  const steps = [...reader.constants.map(([name, value]) => assign(name, value)), choice, result];
  return putCommentsBefore(
    locatedAt(layout.call, t.sequenceExpression(steps)),
    siteComments(layout),
  );
}
