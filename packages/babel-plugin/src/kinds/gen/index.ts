// `Result.gen` and `Option.gen`. The generator becomes a plain function, which is inlined where the
// site is returned and called on the spot elsewhere.
//
//   return Result.gen(function* () {     const _gen = _resultGen;
//     const user = yield* load(id);      const _user = _gen.step(load(id));
//     return Ok(user.name);          →   if (_user._variant !== "Ok") return _gen.fail(_user);
//   });                                  const user = _user._data;
//                                        return Ok(user.name);
import type * as T from "@babel/types";
import { armAsStatements, callArm } from "../../emit/arms.js";
import { commentsOn, putCommentsBefore } from "../../emit/comments.js";
import { runtimeOf } from "../../emit/runtime.js";
import { SinkWriter } from "../../emit/sink.js";
import type { Layout, PlacedArm } from "../../model/plan.js";
import type { Names } from "../../tree/names.js";
import { locatedAt, member } from "../../tree/nodes.js";
import { slotAt, t } from "../../tree/syntax.js";
import type { Kind } from "../kind.js";
import { rewriteBody } from "./body.js";
import { type BodyPlan, readGen, receiverOf } from "./read.js";
import type { Variants } from "./steps.js";

function asCall(layout: Layout, names: Names): T.Expression {
  const { call, arms } = layout;
  const arm = arms[0] as PlacedArm;
  const fn = arm.fn as T.FunctionExpression;
  const callee = runtimeOf(layout, names);
  const receiver = receiverOf(call);
  if (fn.async) return t.callExpression(member(callee, "start"), receiver ? [fn, receiver] : [fn]);
  if (receiver) return t.callExpression(member(fn, "call"), [receiver, callee]);
  return callArm(arm, [callee]);
}

function gen(variants: Variants, support: string): Kind<BodyPlan> {
  return {
    read: (call, around) => readGen(call, around, support),
    operands: (call) => (receiverOf(call) ? [slotAt(call.arguments, 0)] : []),
    asStatements(layout, sink, context) {
      rewriteBody(layout, variants, context);
      const { call, arms } = layout;
      const writer = new SinkWriter(sink, context.names);
      const statements = armAsStatements(
        arms[0] as PlacedArm,
        [runtimeOf(layout, context.names)],
        writer,
      );
      putCommentsBefore(statements[0] as T.Statement, commentsOn(call, ...call.arguments));
      return statements;
    },
    asExpression(layout, _, context) {
      rewriteBody(layout, variants, context);
      return putCommentsBefore(
        locatedAt(layout.call, asCall(layout, context.names)),
        commentsOn(layout.call),
      );
    },
  };
}

export const resultGen: Kind<BodyPlan> = gen(["Ok", "Err"], "$resultGen");
export const optionGen: Kind<BodyPlan> = gen(["Some", "None"], "$optionGen");
