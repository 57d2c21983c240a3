// Turns the generator into a function of `_gen` that returns the site's checked result.
//
// The check may throw, which the body's own `catch` must not see. So in a body with `try`, `for…of`
// or `using`, each `return v` becomes `_result = v; break _body;` and one check follows.
import type * as T from "@babel/types";
import { canFallThrough, SinkWriter, withoutBreak } from "../../emit/sink.js";
import { armFacts } from "../../place/arm-facts.js";
import { declareLet, member } from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import type { BodyContext } from "../site.js";
import { StatementLifter } from "./statements.js";
import { Steps, type Variants } from "./steps.js";

function declaresFunction(statement: T.Statement): boolean {
  if (statement.type === "LabeledStatement") return declaresFunction(statement.body);
  return statement.type === "FunctionDeclaration";
}

function checkedAfterwards(statements: T.Statement[], steps: Steps, isAsync: boolean) {
  const { names } = steps.context;
  const body = t.blockStatement(statements);
  const end = (value: T.Expression) => t.returnStatement(steps.callGen("end", value));
  // A block hoists its functions by other rules: `function f() {} var f;` is an error there.
  if (statements.some(declaresFunction)) {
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
  fn: T.FunctionExpression,
  variants: Variants,
  context: BodyContext,
): void {
  if (!fn.generator) return;
  const checksLater = armFacts(fn).runsAfterReturn;
  const steps = new Steps(context, variants, !!fn.async, checksLater);
  const { body } = fn;
  if (!checksLater && canFallThrough(body)) body.body.push(t.returnStatement());
  body.body = new StatementLifter(steps).list(body.body);
  if (checksLater) body.body = checkedAfterwards(body.body, steps, !!fn.async);
  Object.assign(fn, { generator: false, params: [t.identifier(steps.gen)], returnType: null });
}
