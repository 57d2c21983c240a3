// Writes a site that stands inside an expression as a chain of conditionals.
//
//   f(match(job, {                   let _job, _text;
//     Log: (text) => text,     →     f((_job = match.open(job))._variant === "Log"
//     _: () => "",                     ? (_text = _job.$0, _text)
//   }));                               : "");
import type * as T from "@babel/types";
import type { ArmFunction } from "../decide/read-arms.js";
import { type Plan, type PlannedArm, subjectOf } from "../place/plan.js";
import type { Names } from "../tree/names.js";
import { assign, locatedAt, member, nothing } from "../tree/nodes.js";
import { t, unwrap } from "../tree/syntax.js";
import { armComments, commentsOn, putCommentsBefore, siteComments } from "./comments.js";
import {
  type Branch,
  branchesOf,
  callArm,
  guard,
  openedSubject,
  originalCall,
  parameterBindings,
} from "./parts.js";
import { rename } from "./rename.js";

function expressionsOf({ body }: ArmFunction): T.Expression[] {
  if (body.type !== "BlockStatement") return [body];
  const statements = body.body as (T.ExpressionStatement | T.ReturnStatement)[];
  const expressions = statements.map((statement) => {
    const value = statement.type === "ReturnStatement" ? statement.argument : statement.expression;
    return putCommentsBefore(value ?? nothing(), commentsOn(statement));
  });
  if (statements.at(-1)?.type !== "ReturnStatement") expressions.push(nothing());
  putCommentsBefore(expressions[0] as T.Expression, commentsOn(body));
  return expressions;
}

/** The temporaries that the chain needs are added to `temporaries`, for the caller to declare. */
export function emitChain(plan: Plan, names: Names, temporaries: string[]): T.Expression {
  function declare(name: string): string {
    temporaries.push(name);
    return name;
  }

  const written = subjectOf(plan).node;
  const subject = plan.rereadsSubject
    ? (unwrap(written) as T.Identifier).name
    : declare(names.freshFor(written));
  const first = plan.rereadsSubject ? unwrap(written) : assign(subject, openedSubject(plan));
  const branches = branchesOf(plan, subject);
  const fallback = originalCall(plan, subject);

  function inline(arm: PlannedArm): T.Expression {
    const renames = new Map(
      arm.facts.parameterNames.map((name) => [name, declare(names.fresh(name))]),
    );
    for (const part of [...arm.fn.params, arm.fn.body]) rename(part, renames);
    const steps = [
      ...parameterBindings(plan, arm, subject).map(([pattern, value]) =>
        t.assignmentExpression("=", pattern, value),
      ),
      ...expressionsOf(arm.fn),
    ];
    return steps.length === 1
      ? (steps[0] as T.Expression)
      : locatedAt(arm.source, t.sequenceExpression(steps));
  }

  function resultOf({ outcome }: Branch): T.Expression {
    if ("value" in outcome) return outcome.value;
    if ("failure" in outcome) return outcome.failure;
    const { arm } = outcome;
    const comments = armComments(arm, plan);
    return putCommentsBefore(arm.inline ? inline(arm) : callArm(plan, arm, subject), comments);
  }

  function readVariant(isFirst: boolean): T.Expression {
    return member(isFirst && !fallback ? first : t.identifier(subject), "_variant");
  }

  const results = branches.map(resultOf);
  let chain = results.pop() as T.Expression;
  // With no test, the subject is still evaluated, and the result must not become a reference.
  if (results.length === 0 && !fallback) chain = t.sequenceExpression([readVariant(true), chain]);
  for (let index = results.length - 1; index >= 0; index--) {
    const expected = branches[index]?.test as T.Expression;
    const read = locatedAt(index === 0 ? plan.call : expected, readVariant(index === 0));
    const test = locatedAt(read, t.binaryExpression("===", read, expected));
    chain = t.conditionalExpression(test, results[index] as T.Expression, chain);
  }
  if (fallback) chain = t.conditionalExpression(guard(first, subject), chain, fallback);
  return putCommentsBefore(locatedAt(plan.call, chain), siteComments(plan));
}
