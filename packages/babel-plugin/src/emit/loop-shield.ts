// Down-levelling may move a loop's body into a function, which goes wrong for two of our forms.
//
// - SWC takes `a: { break a; }` there for a jump out of the loop, and writes a file that does not
//   parse. Inside a `switch` it leaves the `break` alone.
// - `return () => …` becomes `return { v: () => … }`, which names the function.
import type * as T from "@babel/types";
import { unnamed } from "../tree/nodes.js";
import { forEachChild, t } from "../tree/syntax.js";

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
  statements.forEach(keepReturnsUnnamed);
  if (!statements.some(hasBareBreak)) return statements;
  const always = t.switchCase(null, [t.blockStatement(statements)]);
  return [t.switchStatement(t.numericLiteral(0), [always])];
}
