// Writes one arm, inlined or called in place as its layout says.
//
//   (text) => text.length   →   { const text = _job.$0; return text.length; }   as statements
//                           →   (_text = _job.$0, _text.length)                 as an expression
import type * as T from "@babel/types";
import { compat } from "../compat/table.js";
import type { PlacedArm } from "../model/plan.js";
import { parametersOf, type WrittenFunction } from "../tree/functions.js";
import type { Names } from "../tree/names.js";
import { indirectCall, literal, locatedAt, nothing, unnamed } from "../tree/nodes.js";
import { boundNames, t } from "../tree/syntax.js";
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

/** `{ 0: a, 1: b }`, which unlike `[a, b]` runs no iterator. */
function patternByIndex(parameters: T.PatternLike[]): T.ObjectPattern {
  const properties = parameters.map((one, index) => t.objectProperty(literal(index), one));
  return locatedAt(parameters[0] as T.Node, t.objectPattern(properties));
}

/** The patterns of an inlined arm's parameters, each with its value. */
function parameterBindings(
  arm: PlacedArm,
  values: Payload,
): [pattern: T.LVal, value: T.Expression][] {
  const parameters = parametersOf(arm.fn).map(withoutType);
  const isPlain = ({ type }: T.LVal): boolean =>
    type !== "AssignmentPattern" && type !== "RestElement";
  if (!parameters.every(isPlain)) {
    const pattern = t.arrayPattern(parameters as T.PatternLike[]);
    return [[pattern, Array.isArray(values) ? t.arrayExpression(values) : values]];
  }
  if (!Array.isArray(values)) return [[patternByIndex(parameters as T.PatternLike[]), values]];
  return parameters.map((parameter, index) => [parameter, values[index] ?? nothing()]);
}

/** An arm that stays a function, called in place. */
export function callArm(arm: PlacedArm, values: Payload): T.Expression {
  const { fn } = arm;
  const callee =
    fn.type === "ObjectMethod"
      ? locatedAt(fn, t.functionExpression(null, fn.params, fn.body, fn.generator, fn.async))
      : fn;
  const args = Array.isArray(values) ? values : [t.spreadElement(values)];
  const call = arm.isCalledIndirectly ? indirectCall(callee, args) : t.callExpression(callee, args);
  return locatedAt(fn, call);
}

/** Gives fresh names to these variables of the arm, and returns them. */
function renameIn({ fn }: PlacedArm, variables: string[], names: Names): string[] {
  const renames = new Map(variables.map((name) => [name, names.replacing(name)]));
  for (const part of [...fn.params, fn.body]) rename(part, renames);
  return [...renames.values()];
}

export function armAsStatements(
  arm: PlacedArm,
  payload: Payload,
  writer: SinkWriter,
  isNested = false,
): T.Statement[] {
  const { body } = arm.fn;
  if (arm.kept) {
    const statements = writer.finish(callArm(arm, payload), isNested);
    return arm.needsBlock ? [t.blockStatement(statements)] : statements;
  }
  renameIn(arm, arm.renamed, writer.names);
  const kind = arm.reassignsParameter ? "let" : "const";
  const parameters = parameterBindings(arm, payload).map(([pattern, value]) => {
    const declarator = t.variableDeclarator(pattern as T.Identifier, value);
    return locatedAt(pattern, t.variableDeclaration(kind, [declarator]));
  });

  if (body.type !== "BlockStatement") {
    const statements = [...parameters, ...writer.finish(body, isNested)];
    return parameters.length > 0 || arm.needsBlock ? [t.blockStatement(statements)] : statements;
  }
  writer.finishBody(body, isNested);
  body.body = [...parameters, ...body.body];
  return [body];
}

function expressionsOf({ body }: WrittenFunction): T.Expression[] {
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
  arm: PlacedArm,
  payload: Payload,
  names: Names,
  temporaries: string[],
): T.Expression {
  if (arm.kept) return callArm(arm, payload);
  temporaries.push(...renameIn(arm, parametersOf(arm.fn).flatMap(boundNames), names));
  const bindings = parameterBindings(arm, payload).map(([pattern, value]) =>
    t.assignmentExpression("=", pattern, value),
  );
  return inSequence(arm, [...bindings, ...expressionsOf(arm.fn)]);
}

/** The names of an inlined arm's parameters, if each is a plain name that is never assigned. */
export function plainParameters({ fn, kept, reassignsParameter }: PlacedArm): string[] | undefined {
  const parameters = parametersOf(fn);
  const arePlain = parameters.every((parameter) => parameter.type === "Identifier");
  return arePlain && !kept && !reassignsParameter ? parameters.map(({ name }) => name) : undefined;
}

/** An arm with `plainParameters` as an expression, which reads `variables` in their place. */
export function armOverVariables(arm: PlacedArm, variables: string[]): T.Expression {
  const renames = plainParameters(arm)?.map(
    (name, index) => [name, variables[index] as string] as const,
  );
  rename(arm.fn.body, new Map(renames));
  return inSequence(arm, expressionsOf(arm.fn));
}

function inSequence(arm: PlacedArm, steps: T.Expression[]): T.Expression {
  if (steps.length > 1) return locatedAt(arm.source, t.sequenceExpression(steps));
  const only = steps[0] as T.Expression;
  return compat.namesBranch.appliesTo(only) ? unnamed(only) : only;
}
