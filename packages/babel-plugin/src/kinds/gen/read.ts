// Reads a call of `gen`, and plans its body.
import type * as T from "@babel/types";
import type { Reason } from "../../../../syntax/src/reasons.js";
import { armOf } from "../../analyze/read-arms.js";
import { clashes, type Surroundings } from "../../analyze/surroundings.js";
import type { ArmFacts } from "../../model/arm.js";
import type { Reading } from "../../model/site.js";
import { boundNames, type Call, rootName, t, unwrap } from "../../tree/syntax.js";
import { type BodyFacts, readBody } from "./read-body.js";

export interface BodyPlan {
  /** Code can run after a `return`, so the returned value is checked later, outside that code. */
  checksLater: boolean;
  /** What runs before that check stands in a function, not in a labelled block. */
  isWrapped: boolean;
}

/** The `self` of `gen(self, function* …)`. */
export function receiverOf(call: Call): T.Expression | undefined {
  return call.arguments.length === 2 ? (call.arguments[0] as T.Expression) : undefined;
}

function declaresFunction(statement: T.Statement): boolean {
  if (statement.type === "LabeledStatement") return declaresFunction(statement.body);
  return statement.type === "FunctionDeclaration";
}

/** Whether a declaration at the top of the body would mean something else in a block. */
function needsFunction(statement: T.Statement, around: Surroundings): boolean {
  // A block hoists its functions by other rules: `function f() {} var f;` is an error there.
  if (declaresFunction(statement)) return true;
  const isVariable = t.isVariableDeclaration(statement) || t.isClassDeclaration(statement);
  return isVariable && boundNames(statement).some((name) => clashes(name, around));
}

/** The facts about the body as `rewriteBody` will leave it. */
function onceRewritten(facts: ArmFacts, { checksLater, isWrapped }: BodyPlan): ArmFacts {
  if (isWrapped) {
    const none = new Set<string>();
    return { ...facts, hasClosure: true, leaksDeclaration: false, locals: none, labels: none };
  }
  // No label of the user's can be spelt so.
  return checksLater ? { ...facts, labels: new Set([...facts.labels, "the body's"]) } : facts;
}

function keepsItsThis(call: Call, body: BodyFacts, { isInConstructor }: Surroundings): boolean {
  if (body.usesNewTarget) return false;
  const receiver = receiverOf(call);
  if (!receiver) return !body.usesThis;
  // Inlining drops the receiver. Before `super()` it would have thrown, and an arm around the site
  // that was left for its `this` must still have one in a second pass.
  return unwrap(receiver).type === "ThisExpression" && body.usesThis && !isInConstructor;
}

export function readGen(
  call: Call,
  around: Surroundings,
  support: string,
): Reading<BodyPlan> | Reason {
  const { arguments: args } = call;
  const source = args.at(-1);
  if (!source || args.length > 2 || args.some(({ type }) => type === "SpreadElement")) {
    return "argument-count";
  }
  const fn = unwrap(source);
  if (fn.type !== "FunctionExpression") return "not-a-generator";

  const { facts, ...arm } = armOf("body", fn, source, "arm");
  const checksLater = facts.runsAfterReturn;
  const isWrapped = checksLater && fn.body.body.some((one) => needsFunction(one, around));
  const detail = { checksLater, isWrapped };
  const body = readBody(fn);
  // `const _gen = Result.gen` would stand in the same block as the body's own `Result`.
  const hidesCallee = facts.declared.has(rootName(call.callee) ?? "");
  return {
    arms: [{ ...arm, facts: onceRewritten(facts, detail) }],
    dropped: [],
    chainLength: 0,
    hasNoChoice: true,
    body: { hazard: body.hazard, fitsInline: !hidesCallee && keepsItsThis(call, body, around) },
    support: fn.async ? `${support}Async` : support,
    detail,
  };
}
