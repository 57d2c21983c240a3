// Finds the code that a UI compiler will take apart after us. A site there stands apart, in a
// function called on the spot, so that those compilers still see one call that is given a function.
//
// - Solid runs `<p>{a ? b : c}</p>` again and again, and caches `a`. An `a` that assigned our
//   temporary would leave `b` with an old value.
// - React Compiler gives up on a component that has, say, a conditional inside `try`. And it takes
//   `function Label(job) { return <b />; }` for a component, which it does not while the JSX is in an arm.
import type * as T from "@babel/types";
import { holds, isJsx, isWrapper, t, unwrap } from "../tree/syntax.js";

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

function isComponentOrHook(fn: T.Function, parent: T.Node | undefined): boolean {
  const directives = fn.body.type === "BlockStatement" ? fn.body.directives : [];
  if (directives.some(({ value }) => ["use memo", "use forget"].includes(value.value))) return true;
  const names = [nameFrom(parent), "id" in fn ? lastName(fn.id) : ""];
  return (
    names.some((name) => /^[A-Z]/.test(name) || hookName.test(name)) && holds(fn, isJsxOrHookCall)
  );
}

export class UiCode {
  private readonly verdicts = new Map<T.Node, boolean>();

  /** `ancestors` go from the site outwards. */
  contains(ancestors: T.Node[]): boolean {
    const nodes = ancestors.filter((node) => !isWrapper(node));
    return nodes.some((node, index) => {
      if (!t.isFunction(node)) return isJsx(node);
      const verdict = this.verdicts.get(node) ?? isComponentOrHook(node, nodes[index + 1]);
      this.verdicts.set(node, verdict);
      return verdict;
    });
  }
}
