// Writes one arm, inlined or called in place as the plan says.
//
//   (text) => text.length   →   { const text = _job.$0; return text.length; }   as statements
//                           →   (_text = _job.$0, _text.length)                 as an expression
import type * as T from "@babel/types";
import { type ArmFunction, parametersOf } from "../decide/read-arms.js";
import type { PlannedArm } from "../place/plan.js";
import type { Names } from "../tree/names.js";
import { indirectCall, locatedAt, nothing, unnamed } from "../tree/nodes.js";
import { t } from "../tree/syntax.js";
import { commentsOn, putCommentsBefore } from "./comments.js";
import { rename } from "./rename.js";
import type { SinkWriter } from "./sink.js";

/** What an arm receives: one expression for each argument, or one for an array of them all. */
export type Payload = T.Expression[] | T.Expression;

function withoutType<N extends T.LVal>(parameter: N): N {
  if (parameter.type === "AssignmentPattern") {
    return { ...parameter, left: withoutType(parameter.left as T.LVal) };
  }
  return { ...parameter, typeAnnotation: null, optional: null };
}

/** The patterns of an inlined arm's parameters, each with its value. */
function parameterBindings(
  arm: PlannedArm,
  values: Payload,
): [pattern: T.LVal, value: T.Expression][] {
  const parameters = parametersOf(arm.fn).map(withoutType);
  const isPlain = ({ type }: T.LVal): boolean =>
    type !== "AssignmentPattern" && type !== "RestElement";
  if (Array.isArray(values) && parameters.every(isPlain)) {
    return parameters.map((parameter, index) => [parameter, values[index] ?? nothing()]);
  }
  const pattern = t.arrayPattern(parameters as T.PatternLike[]);
  return [[pattern, Array.isArray(values) ? t.arrayExpression(values) : values]];
}

/** An arm that stays a function, called in place. */
function callArm(arm: PlannedArm, values: Payload): T.Expression {
  const { fn } = arm;
  const callee =
    fn.type === "ObjectMethod"
      ? locatedAt(fn, t.functionExpression(null, fn.params, fn.body, fn.generator, fn.async))
      : fn;
  const args = Array.isArray(values) ? values : [t.spreadElement(values)];
  const { hasClosure, hasFragileName, labels } = arm.facts;
  const isFragile = hasClosure || hasFragileName || labels.size > 0;
  return locatedAt(fn, isFragile ? indirectCall(callee, args) : t.callExpression(callee, args));
}

export function armAsStatements(
  arm: PlannedArm,
  payload: Payload,
  writer: SinkWriter,
  isNested = false,
): T.Statement[] {
  const { body } = arm.fn;
  const { parameterNames, assigned, hasCodeInPattern } = arm.facts;
  if (!arm.inline) {
    const statements = writer.finish(callArm(arm, payload), isNested);
    return hasCodeInPattern ? [t.blockStatement(statements)] : statements;
  }
  const kind = parameterNames.some((name) => assigned.has(name)) ? "let" : "const";
  const parameters = parameterBindings(arm, payload).map(([pattern, value]) => {
    const declarator = t.variableDeclarator(pattern as T.Identifier, value);
    return locatedAt(pattern, t.variableDeclaration(kind, [declarator]));
  });

  if (body.type !== "BlockStatement") {
    const statements = [...parameters, ...writer.finish(body, isNested)];
    return parameters.length > 0 || hasCodeInPattern ? [t.blockStatement(statements)] : statements;
  }
  writer.finishBody(body, isNested);
  body.body = [...parameters, ...body.body];
  return [body];
}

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

export function armAsExpression(
  arm: PlannedArm,
  payload: Payload,
  names: Names,
  temporaries: string[],
): T.Expression {
  if (!arm.inline) return callArm(arm, payload);
  const renames = new Map(arm.facts.parameterNames.map((name) => [name, names.fresh(name)]));
  temporaries.push(...renames.values());
  for (const part of [...arm.fn.params, arm.fn.body]) rename(part, renames);
  const steps = [
    ...parameterBindings(arm, payload).map(([pattern, value]) =>
      t.assignmentExpression("=", pattern, value),
    ),
    ...expressionsOf(arm.fn),
  ];
  // Babel's regenerator may assign a branch to a variable, which would name a function there.
  return steps.length === 1
    ? unnamed(steps[0] as T.Expression)
    : locatedAt(arm.source, t.sequenceExpression(steps));
}
