// `Result.gen` and `Option.gen`. The generator becomes a plain function, which is inlined where the
// site is returned and called on the spot elsewhere.
//
//   return Result.gen(function* () {     const _gen = Result.gen;
//     const user = yield* load(id);      const _user = _gen.step(load(id));
//     return Ok(user.name);          →   if (_user._variant !== "Ok") return _gen.fail(_user);
//   });                                  const user = _user._data;
//                                        return Ok(user.name);
import type * as T from "@babel/types";
import type { Reason } from "../../../../syntax/src/reasons.js";
import type { Arm } from "../../decide/read-arms.js";
import { armAsExpression, armAsStatements } from "../../emit/arms.js";
import { commentsOn, putCommentsBefore } from "../../emit/comments.js";
import { SinkWriter } from "../../emit/sink.js";
import type { Plan, PlannedArm } from "../../place/plan.js";
import { locatedAt, member } from "../../tree/nodes.js";
import { type Call, slotAt, t, unwrap } from "../../tree/syntax.js";
import type { KindModule } from "../site.js";
import { rewriteBody } from "./body.js";
import { readBody } from "./read-body.js";
import type { Variants } from "./steps.js";

function readArms({ arguments: args }: Call): Arm[] | Reason {
  const source = args.at(-1);
  if (!source || args.length > 2 || args.some(({ type }) => type === "SpreadElement")) {
    return "argument-count";
  }
  const fn = unwrap(source);
  if (fn.type !== "FunctionExpression") return "not-a-generator";
  // Any name will do: an arm without one would be a `_` arm, which gets no arguments.
  return [{ variant: "body", fn, source }];
}

/** The `self` of `gen(self, function* …)`. */
function receiverOf(call: Call): T.Expression | undefined {
  return call.arguments.length === 2 ? (call.arguments[0] as T.Expression) : undefined;
}

function rootName(callee: T.Node): string | undefined {
  const node = unwrap(callee);
  if (node.type === "MemberExpression") return rootName(node.object);
  if (node.type === "CallExpression") return rootName(node.callee);
  return node.type === "Identifier" ? node.name : undefined;
}

function canInline({ call, arms }: Plan, isInConstructor: boolean): boolean {
  const { fn, facts, inline } = arms[0] as PlannedArm;
  // `const _gen = Result.gen` would stand in the same block as the body's own `Result`.
  if (!inline || facts.declared.has(rootName(call.callee) ?? "")) return false;
  const { usesThis, usesNewTarget } = readBody(fn);
  const receiver = receiverOf(call);
  if (usesNewTarget) return false;
  if (!receiver) return !usesThis;
  // Inlining drops the receiver. Before `super()` it would have thrown, and an arm around the site
  // that was left for its `this` must still have one in a second pass.
  return unwrap(receiver).type === "ThisExpression" && usesThis && !isInConstructor;
}

function asCall(...[plan, names]: Parameters<KindModule["asExpression"]>): T.Expression {
  const arm = plan.arms[0] as PlannedArm;
  const fn = arm.fn as T.FunctionExpression;
  const callee = plan.call.callee as T.Expression;
  const receiver = receiverOf(plan.call);
  if (fn.async) return t.callExpression(member(callee, "start"), receiver ? [fn, receiver] : [fn]);
  if (receiver) return t.callExpression(member(fn, "call"), [receiver, callee]);
  return armAsExpression({ ...arm, inline: false }, [callee], names, []);
}

function gen(variants: Variants): KindModule {
  return {
    readArms,
    subject: (call) => slotAt(call.arguments, 0),
    body: {
      hazard: ({ fn }) => readBody(fn).hazard,
      rewrite: (site, context) => rewriteBody(site, variants, context),
      canInline,
    },
    asStatements({ call, arms }, sink, names) {
      const arm = arms[0] as PlannedArm;
      const payload = [call.callee as T.Expression];
      const statements = armAsStatements(arm, payload, new SinkWriter(sink, names));
      putCommentsBefore(statements[0] as T.Statement, commentsOn(call, ...call.arguments));
      return statements;
    },
    asExpression: (plan, ...rest) =>
      putCommentsBefore(locatedAt(plan.call, asCall(plan, ...rest)), commentsOn(plan.call)),
  };
}

export const resultGen: KindModule = gen(["Ok", "Err"]);
export const optionGen: KindModule = gen(["Some", "None"]);
