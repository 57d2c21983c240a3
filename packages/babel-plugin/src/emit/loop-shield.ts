// ES5 may move a loop's body into a function. This keeps what we wrote there right if it does.
import type * as T from "@babel/types";
import { compat } from "../compat/table.js";
import { unnamed } from "../tree/nodes.js";
import { forEachChild, t } from "../tree/syntax.js";

/** A `break` that no `switch` holds leaves a labelled block. */
function hasBareBreak(node: T.Node): boolean {
  if (t.isExpression(node) || t.isLoop(node) || t.isSwitchStatement(node)) return false;
  let found = t.isBreakStatement(node);
  forEachChild(node, (child) => {
    found ||= hasBareBreak(child);
  });
  return found;
}

function keepReturnsUnnamed(node: T.Node): void {
  if (node.type === "ReturnStatement") node.argument &&= unnamed(node.argument);
  else if (!t.isExpression(node) && !t.isDeclaration(node)) forEachChild(node, keepReturnsUnnamed);
}

/** For all that was written for a site in a loop. */
export function shielded(statements: T.Statement[]): T.Statement[] {
  statements.filter(compat.namesReturnedFunction.appliesTo).forEach(keepReturnsUnnamed);
  if (!statements.filter(compat.breaksLabelInLoop.appliesTo).some(hasBareBreak)) return statements;
  const always = t.switchCase(null, [t.blockStatement(statements)]);
  return [t.switchStatement(t.numericLiteral(0), [always])];
}
