// Writes a site as switches and ifs inside one another. An arm with one leaf stands in that leaf.
// Any other comes after the trees, and its leaves choose it by number.
import type * as T from "@babel/types";
import { armAsStatements } from "../../emit/arms.js";
import { armComments, putCommentsBefore, siteComments } from "../../emit/comments.js";
import { SinkWriter, withoutBreak } from "../../emit/sink.js";
import type { Layout, Sink } from "../../model/plan.js";
import {
  allOf,
  assign,
  declareConst,
  declareLet,
  declareLetWith,
  isSame,
  literal,
  locatedAt,
} from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import type { Context } from "../kind.js";
import { type Outcome, Outcomes } from "./outcomes.js";
import { isCheck } from "./primitives.js";
import type { PatternPlan } from "./read.js";
import { Reader } from "./reader.js";
import type { Fork, Leaf, Tree } from "./tree.js";

function standsInTree({ number, leaves }: Outcome): boolean {
  return number > 0 && leaves.length === 1;
}

/** Engines compare with `null` and the like fastest in an `if`. */
function suitsIf({ question, cases }: Fork): boolean {
  const isWord = (key: unknown): boolean => typeof key !== "string" && typeof key !== "number";
  return isCheck(question) || (cases.length === 1 && !!cases[0]?.keys.every(isWord));
}

function block(statements: T.Statement[]): T.BlockStatement {
  const [only] = statements;
  return statements.length === 1 && t.isBlockStatement(only) ? only : t.blockStatement(statements);
}

/** Writes `if (a) { if (b) … }` as `if (a && b) …`, and `else { if … }` as `else if …`. */
function writeIf(test: T.Expression, then: T.Statement[], otherwise: T.Statement[]): T.IfStatement {
  const loneIf = ([first, ...rest]: T.Statement[]) =>
    rest.length === 0 && t.isIfStatement(first) ? first : undefined;
  if (otherwise.length > 0)
    return t.ifStatement(test, block(then), loneIf(otherwise) ?? block(otherwise));
  const inner = loneIf(then);
  if (!inner || inner.alternate) return t.ifStatement(test, block(then));
  return t.ifStatement(allOf([test, inner.test]), inner.consequent);
}

export function asStatements(
  layout: Layout<PatternPlan>,
  sink: Sink,
  { names }: Context,
): T.Statement[] {
  const reader = new Reader(layout, names);
  const outcomes = new Outcomes(layout, reader, names);
  const writer = new SinkWriter(sink, names);
  const afterTree = outcomes.others.filter((outcome) => !standsInTree(outcome));
  const chosen = afterTree.length > 0 ? names.fresh("arm") : "";
  const isChosen = (number: number) => isSame(t.identifier(chosen), literal(number));
  const choose = (number: number) => t.expressionStatement(assign(chosen, literal(number)));

  function writeOutcome(outcome: Outcome): T.Statement[] {
    const { arm } = outcome;
    if (!arm) return [writer.fail(outcomes.failure())];
    const comments = armComments(arm, layout);
    const statements = armAsStatements(arm, outcomes.payload(outcome, arm), writer, true);
    putCommentsBefore(statements[0] as T.Statement, comments);
    return statements;
  }

  function writeLeaf(leaf: Leaf): T.Statement[] {
    const outcome = outcomes.at(leaf);
    const saves = outcomes.saves(leaf).map((save) => t.expressionStatement(save));
    if (!standsInTree(outcome))
      return outcome.number === 0 ? saves : [...saves, choose(outcome.number)];
    if (!outcome.guard) return [...saves, ...writeOutcome(outcome)];
    const guarded = t.ifStatement(outcomes.passes(outcome), block(writeOutcome(outcome)));
    return [...saves, locatedAt(outcome.guard.source, guarded)];
  }

  function alwaysLeaves(tree: Tree): boolean {
    return "arm" in tree && standsInTree(outcomes.at(tree)) && !outcomes.at(tree).guard;
  }

  function writeSwitch(fork: Fork, discriminant: T.Expression): T.Statement {
    const cases = fork.cases.flatMap(({ keys, tree }) => {
      const body = [...writeTree(tree), ...(alwaysLeaves(tree) ? [] : [t.breakStatement()])];
      return keys.map((key, at) => t.switchCase(literal(key), at === keys.length - 1 ? body : []));
    });
    const otherwise = writeTree(fork.otherwise);
    if (otherwise.length > 0) cases.push(t.switchCase(null, otherwise));
    const last = cases.at(-1)?.consequent;
    if (t.isBreakStatement(last?.at(-1), { label: null })) last?.pop();
    return t.switchStatement(
      discriminant,
      cases.map((one) => locatedAt(layout.call, one)),
    );
  }

  function writeTree(tree: Tree): T.Statement[] {
    if ("arm" in tree) return writeLeaf(tree);
    const statement = reader.at(tree, (asked) => {
      const [first] = tree.cases;
      if (!first || !suitsIf(tree)) return writeSwitch(tree, asked);
      return writeIf(
        reader.takes(tree, first.keys, asked),
        writeTree(first.tree),
        writeTree(tree.otherwise),
      );
    });
    return [locatedAt(layout.call, statement)];
  }

  /** A guard with several leaves runs after its tree, and takes the choice back if it fails. */
  const lateGuards = afterTree.filter(({ guard }) => guard);
  const firstToChoose = afterTree.reduce(
    (first, { tree }) => Math.min(first, tree),
    Number.POSITIVE_INFINITY,
  );
  const body = layout.detail.trees.flatMap((tree, index) => {
    const statements = writeTree(tree);
    for (const outcome of lateGuards.filter((one) => one.tree === index)) {
      const fails = t.unaryExpression("!", outcomes.passes(outcome));
      statements.push(t.ifStatement(allOf([isChosen(outcome.number), fails]), choose(0)));
    }
    return index > firstToChoose && statements.length > 0
      ? t.ifStatement(isChosen(0), t.blockStatement(statements))
      : statements;
  });
  if (chosen) {
    const cases = afterTree.map((outcome) =>
      t.switchCase(literal(outcome.number), writeOutcome(outcome)),
    );
    body.unshift(declareLetWith(chosen, literal(0)));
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
