// Turns the generator into a function of `_gen` that returns the site's checked result.
//
// The check may throw, which the body's own `catch` must not see. So in a body with `try`, `for…of`
// or `using`, each `return v` becomes `_result = v; break _body;` and one check follows.
import type * as T from "@babel/types";
import { canFallThrough, SinkWriter, withoutBreak } from "../../emit/sink.js";
import { armFacts } from "../../place/arm-facts.js";
import type { Names } from "../../tree/names.js";
import { declareLet, member } from "../../tree/nodes.js";
import { boundNames, t } from "../../tree/syntax.js";
import type { BodyContext, Site } from "../site.js";
import { StatementLifter } from "./statements.js";
import { Steps, type Variants } from "./steps.js";

function declaresFunction(statement: T.Statement): boolean {
  if (statement.type === "LabeledStatement") return declaresFunction(statement.body);
  return statement.type === "FunctionDeclaration";
}

/** Whether a declaration at the top of the body would mean something else in a block. */
function needsFunction(statement: T.Statement, names: Names, { area }: Site): boolean {
  // A block hoists its functions by other rules: `function f() {} var f;` is an error there.
  if (declaresFunction(statement)) return true;
  const isVariable = t.isVariableDeclaration(statement) || t.isClassDeclaration(statement);
  return isVariable && boundNames(statement).some((name) => names.isReserved(name, area));
}

function checkedAfterwards(statements: T.Statement[], site: Site, steps: Steps, isAsync: boolean) {
  const { names } = steps.context;
  const body = t.blockStatement(statements);
  const end = (value: T.Expression) => t.returnStatement(steps.callGen("end", value));
  if (statements.some((statement) => needsFunction(statement, names, site))) {
    const call = t.callExpression(member(t.arrowFunctionExpression([], body, isAsync), "call"), []);
    return [end(isAsync ? t.awaitExpression(call) : call)];
  }
  const result = names.fresh("result");
  const writer = new SinkWriter({ variable: result }, names, "body");
  writer.finishBody(body, true);
  const labelled = writer.labelled(withoutBreak(body.body));
  return [declareLet([result]), ...labelled, end(t.identifier(result))];
}

export function rewriteBody(site: Site, variants: Variants, context: BodyContext): void {
  const fn = site.arms[0]?.fn as T.FunctionExpression;
  if (!fn.generator) return;
  const checksLater = armFacts(fn).runsAfterReturn;
  const steps = new Steps(context, variants, !!fn.async, checksLater);
  const { body } = fn;
  if (!checksLater && canFallThrough(body)) body.body.push(t.returnStatement());
  body.body = new StatementLifter(steps).list(body.body);
  if (checksLater) body.body = checkedAfterwards(body.body, site, steps, !!fn.async);
  Object.assign(fn, { generator: false, params: [t.identifier(steps.gen)], returnType: null });
}
