// Turns the generator into a function of `_gen` that returns the site's checked result.
//
// The check may throw, which the body's own `catch` must not see. So in a body with `try`, `for…of`
// or `using`, each `return v` becomes `_result = v; break _body;` and one check follows.
import type * as T from "@babel/types";
import { canFallThrough, SinkWriter, withoutBreak } from "../../emit/sink.js";
import type { Layout } from "../../model/plan.js";
import { declareLet, member } from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import type { Context } from "../kind.js";
import type { BodyPlan } from "./read.js";
import { StatementLifter } from "./statements.js";
import { Steps, type Variants } from "./steps.js";

function checkedAfterwards(
  statements: T.Statement[],
  isWrapped: boolean,
  steps: Steps,
): T.Statement[] {
  const {
    isAsync,
    context: { names },
  } = steps;
  const body = t.blockStatement(statements);
  const end = (value: T.Expression) => t.returnStatement(steps.callGen("end", value));
  if (isWrapped) {
    const call = t.callExpression(member(t.arrowFunctionExpression([], body, isAsync), "call"), []);
    return [end(isAsync ? t.awaitExpression(call) : call)];
  }
  const result = names.fresh("result");
  const writer = new SinkWriter({ variable: result }, names, "body");
  writer.finishBody(body, true);
  const labelled = writer.labelled(withoutBreak(body.body));
  return [declareLet([result]), ...labelled, end(t.identifier(result))];
}

export function rewriteBody(
  { arms, detail }: Layout<BodyPlan>,
  variants: Variants,
  context: Context,
): void {
  const fn = arms[0]?.fn as T.FunctionExpression;
  const { checksLater, isWrapped } = detail;
  const steps = new Steps(context, variants, !!fn.async, checksLater);
  const { body } = fn;
  if (!checksLater && canFallThrough(body)) body.body.push(t.returnStatement());
  body.body = new StatementLifter(steps).list(body.body);
  if (checksLater) body.body = checkedAfterwards(body.body, isWrapped, steps);
  Object.assign(fn, { generator: false, params: [t.identifier(steps.gen)], returnType: null });
}
