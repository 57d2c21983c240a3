// Writes a choice by one value among branches: as the cases of a `switch`, or as conditionals.
import type * as T from "@babel/types";
import type { Layout, PlacedArm } from "../model/plan.js";
import type { Names } from "../tree/names.js";
import { anyOf, isSame, locatedAt } from "../tree/nodes.js";
import { t } from "../tree/syntax.js";
import { armAsExpression, armAsStatements, type Payload } from "./arms.js";
import { armComments, putCommentsBefore } from "./comments.js";
import { type SinkWriter, withoutBreak } from "./sink.js";

/** `failure` is a call that always throws. */
export type Outcome =
  { arm: PlacedArm; payload: Payload } | { value: T.Expression } | { failure: T.Expression };

export interface Branch {
  /** The values that it is taken for. The last branch has none, and takes the rest. */
  tests: T.Expression[];
  outcome: Outcome;
}

function writeCase(
  test: T.Expression | undefined,
  outcome: Outcome,
  layout: Layout,
  writer: SinkWriter,
): T.SwitchCase {
  if (!("arm" in outcome)) {
    const value = "value" in outcome ? outcome.value : outcome.failure;
    const body = "value" in outcome ? writer.finish(value) : [writer.fail(value)];
    // Without a place of its own, it would seem to belong to the arm before it.
    return locatedAt(value.loc ? value : layout.call, t.switchCase(test, body));
  }
  const { arm, payload } = outcome;
  const comments = armComments(arm, layout);
  const body = armAsStatements(arm, payload, writer);
  return putCommentsBefore(locatedAt(arm.source, t.switchCase(test, body)), comments);
}

export function asCases(branches: Branch[], layout: Layout, writer: SinkWriter): T.SwitchCase[] {
  const cases = branches.flatMap(({ tests, outcome }) => [
    ...tests.slice(0, -1).map((test) => t.switchCase(test, [])),
    writeCase(tests.at(-1), outcome, layout, writer),
  ]);
  const last = cases.at(-1);
  if (last) last.consequent = withoutBreak(last.consequent);
  return cases;
}

/** `read` gives the value to compare, and is told which comparison runs first. */
export function asConditionals(
  branches: Branch[],
  read: (isFirst: boolean) => T.Expression,
  layout: Layout,
  names: Names,
  temporaries: string[],
): T.Expression {
  const results = branches.map(({ outcome }) => {
    if ("value" in outcome) return outcome.value;
    if ("failure" in outcome) return outcome.failure;
    const { arm, payload } = outcome;
    const comments = armComments(arm, layout);
    return putCommentsBefore(armAsExpression(arm, payload, names, temporaries), comments);
  });
  const otherwise = results.pop() as T.Expression;
  return results.reduceRight((rest, result, index) => {
    const tests = (branches[index] as Branch).tests.map((expected, at) => {
      const isFirst = index === 0 && at === 0;
      const found = locatedAt(isFirst ? layout.call : expected, read(isFirst));
      return locatedAt(found, isSame(found, expected));
    });
    return t.conditionalExpression(anyOf(tests), result, rest);
  }, otherwise);
}
