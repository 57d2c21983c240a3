// Knows a component or a hook as React Compiler does.
import type * as T from "@babel/types";
import { holds, isJsx, unwrap } from "../tree/syntax.js";

const hookName = /^use[A-Z0-9]/;

/** `name` in `name` and in `owner.name`. */
function lastName(expression: T.Node | null | undefined): string {
  const node = expression && unwrap(expression);
  if (node?.type === "MemberExpression") return node.computed ? "" : lastName(node.property);
  return node?.type === "Identifier" ? node.name : "";
}

/** The name that React goes by for a function in this parent. `memo(fn)` makes it a component. */
function nameFrom(parent: T.Node | undefined): string {
  switch (parent?.type) {
    case "VariableDeclarator":
      return lastName(parent.id);
    case "AssignmentExpression":
    case "AssignmentPattern":
      return lastName(parent.left);
    case "ObjectProperty":
      return lastName(parent.key);
    case "CallExpression":
      return ["memo", "forwardRef"].includes(lastName(parent.callee)) ? "Component" : "";
    default:
      return "";
  }
}

function isJsxOrHookCall(node: T.Node): boolean {
  return isJsx(node) || (node.type === "CallExpression" && hookName.test(lastName(node.callee)));
}

export function isComponentOrHook(fn: T.Function, parent: T.Node | undefined): boolean {
  const directives = fn.body.type === "BlockStatement" ? fn.body.directives : [];
  if (directives.some(({ value }) => ["use memo", "use forget"].includes(value.value))) return true;
  const names = [nameFrom(parent), "id" in fn ? lastName(fn.id) : ""];
  return (
    names.some((name) => /^[A-Z]/.test(name) || hookName.test(name)) && holds(fn, isJsxOrHookCall)
  );
}
