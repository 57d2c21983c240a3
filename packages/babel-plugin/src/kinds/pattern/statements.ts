// Writes a site as switches inside one another. An arm with one leaf stands in that leaf. Any other
// comes after the tree, and its leaves choose it by number.
import type * as T from "@babel/types";
import { armAsStatements } from "../../emit/arms.js";
import { armComments, putCommentsBefore, siteComments } from "../../emit/comments.js";
import { SinkWriter, withoutBreak } from "../../emit/sink.js";
import type { Layout, Sink } from "../../model/plan.js";
import { assign, declareConst, declareLet, locatedAt } from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import type { Context } from "../kind.js";
import { type Outcome, Outcomes } from "./outcomes.js";
import { literal, Reader } from "./reader.js";
import type { Tree } from "./tree.js";

function standsInTree({ number, leaves }: Outcome): boolean {
  return number > 0 && leaves.length === 1;
}

export function asStatements(
  layout: Layout<Tree[]>,
  sink: Sink,
  { names }: Context,
): T.Statement[] {
  const reader = new Reader(layout.call, names);
  const trees = layout.detail;
  const outcomes = new Outcomes(layout, trees, reader);
  const writer = new SinkWriter(sink, names);
  const afterTree = outcomes.others.filter((outcome) => !standsInTree(outcome));
  const chosen = afterTree.length > 0 ? names.fresh("arm") : undefined;

  function writeOutcome(outcome: Outcome): T.Statement[] {
    const { arm } = outcome;
    if (!arm) return [writer.fail(outcomes.failure())];
    const comments = armComments(arm, layout);
    const statements = armAsStatements(arm, outcomes.payload(outcome), writer, true);
    putCommentsBefore(statements[0] as T.Statement, comments);
    return statements;
  }

  function writeTree(tree: Tree): T.Statement[] {
    if ("arm" in tree) {
      const outcome = outcomes.at(tree);
      const saves = outcomes.saves(tree).map((save) => t.expressionStatement(save));
      if (standsInTree(outcome)) return [...saves, ...writeOutcome(outcome)];
      if (!chosen || outcome.number === 0) return saves;
      return [...saves, t.expressionStatement(assign(chosen, literal(outcome.number)))];
    }
    const discriminant = reader.discriminant(tree, true);
    const cases = tree.cases.flatMap(({ keys, tree: next }) => {
      const leaves = "arm" in next && standsInTree(outcomes.at(next));
      const body = [...writeTree(next), ...(leaves ? [] : [t.breakStatement()])];
      return keys.map((key, at) => t.switchCase(literal(key), at === keys.length - 1 ? body : []));
    });
    const otherwise = writeTree(tree.otherwise);
    if (otherwise.length > 0) cases.push(t.switchCase(null, otherwise));
    const last = cases.at(-1)?.consequent;
    if (t.isBreakStatement(last?.at(-1), { label: null })) last?.pop();
    return [locatedAt(layout.call, t.switchStatement(discriminant, cases))];
  }

  const body = trees.flatMap((tree, index) => {
    const statements = writeTree(tree);
    if (index === 0 || !chosen) return statements;
    const isOpen = t.binaryExpression("===", t.identifier(chosen), literal(0));
    return t.ifStatement(isOpen, t.blockStatement(statements));
  });
  if (chosen) {
    const cases = afterTree.map((outcome) =>
      t.switchCase(literal(outcome.number), writeOutcome(outcome)),
    );
    body.unshift(
      t.variableDeclaration("let", [t.variableDeclarator(t.identifier(chosen), literal(0))]),
    );
    body.push(t.switchStatement(t.identifier(chosen), cases));
  }
  body.push(...withoutBreak(writeOutcome(outcomes.fallback)));

  const statements = [
    ...reader.constants.map(([name, value]) => locatedAt(value, declareConst(name, value))),
    ...(reader.variables.length > 0 ? [declareLet(reader.variables)] : []),
    ...writer.labelled(body),
  ];
  putCommentsBefore(statements[0] as T.Statement, siteComments(layout));
  return statements;
}
