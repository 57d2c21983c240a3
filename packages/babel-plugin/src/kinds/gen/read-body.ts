// Finds what keeps a generator from becoming a plain function. It changes no AST.
import type * as T from "@babel/types";
import type { Reason } from "../../../../syntax/src/reasons.js";
import { compat } from "../../compat/table.js";
import { parametersOf, type WrittenFunction } from "../../tree/functions.js";
import {
  boundNames,
  forEachChild,
  holdsInOwnCode,
  isNameOnly,
  rebindsThis,
  runsApart,
  t,
  unwrap,
} from "../../tree/syntax.js";

export interface BodyFacts {
  hazard: Reason | undefined;
  usesThis: boolean;
  usesNewTarget: boolean;
}

/** When a body has several hazards, both compilers name the first of these. */
const precedence: Reason[] = [
  "not-a-generator",
  "generator-call",
  "plain-yield",
  "unliftable-yield",
  "var-in-loop",
];

/** Whether evaluating `node` can reach a `yield` of the function that it is in. */
export function holdsYield(node: T.Node | null | undefined): boolean {
  return !!node && holdsInOwnCode(node, ({ type }) => type === "YieldExpression");
}

export function isChainLink(
  node: T.Node,
): node is T.OptionalMemberExpression | T.OptionalCallExpression {
  return node.type === "OptionalMemberExpression" || node.type === "OptionalCallExpression";
}

function hides(node: T.Node, name: string): boolean {
  if (node.type === "FunctionExpression" && node.id?.name === name) return true;
  return t.isFunction(node) && node.params.flatMap(boundNames).includes(name);
}

/** By spelling, except in a function that binds the name itself, as in `.map((name) => …)`. */
function mentions(node: T.Node, name: string): boolean {
  let found = (t.isIdentifier(node) || t.isJSXIdentifier(node)) && node.name === name;
  const isHidden = hides(node, name);
  forEachChild(node, (child, key) => {
    const isName = isNameOnly(node, key) || (node.type === "JSXAttribute" && key === "name");
    found ||= !isName && !(isHidden && runsApart(node, key)) && mentions(child, name);
  });
  return found;
}

/** Whether no statement can stand for what happens before a `yield*` in the child at `key`. */
function blocksLifting(node: T.Node, key: string): boolean {
  switch (node.type) {
    // Each of these is partly done by the time it reaches the `yield*`.
    case "ObjectPattern":
    case "ArrayPattern":
    case "ClassExpression":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    // The order of evaluation is up to the JSX compiler.
    case "JSXElement":
    case "JSXFragment":
      return true;
    // A test can see the declarations in the cases.
    case "SwitchCase":
      return key === "test";
    // Lifting would move a closure from the head into the body.
    case "ForStatement":
      return (key === "test" || key === "update") && compat.breaksLabelInLoop.appliesTo(node.body);
    // In `for (const x of yield* f(x))`, the second `x` is the loop's own.
    case "ForInStatement":
    case "ForOfStatement": {
      if (key !== "right") return key === "left";
      const { left, right } = node;
      const isScoped = left.type === "VariableDeclaration" && left.kind !== "var";
      return isScoped && boundNames(left).some((name) => mentions(right, name));
    }
    // `(a?.b)(…)` and `delete a?.b` need more of the chain than its value.
    case "CallExpression":
      return isChainLink(unwrap(node.callee));
    case "AssignmentExpression":
      return isChainLink(unwrap(node.left));
    case "TaggedTemplateExpression":
      return isChainLink(unwrap(node.tag));
    case "UnaryExpression":
      return node.operator === "delete" && isChainLink(unwrap(node.argument));
    default:
      return false;
  }
}

export function readBody(fn: WrittenFunction): BodyFacts {
  const facts: BodyFacts = { hazard: undefined, usesThis: false, usesNewTarget: false };
  const found = new Set<Reason>();

  function scan(node: T.Node, isOwnCode: boolean, isBlocked: boolean): void {
    if (t.isThisExpression(node) || t.isJSXIdentifier(node, { name: "this" })) {
      facts.usesThis = true;
    }
    if (node.type === "MetaProperty" && node.meta.name === "new") facts.usesNewTarget = true;
    if (t.isIdentifier(node, { name: "arguments" })) found.add("generator-call");
    if (isOwnCode && node.type === "YieldExpression") {
      if (!node.delegate) found.add("plain-yield");
      if (isBlocked) found.add("unliftable-yield");
    }
    // Lifting can move a closure into the loop's body.
    if (isOwnCode && t.isLoop(node) && compat.losesVarInLoop.appliesTo(node))
      found.add("var-in-loop");
    forEachChild(node, (child, key) => {
      if (isNameOnly(node, key) || rebindsThis(node, key)) return;
      scan(child, isOwnCode && !runsApart(node, key), isBlocked || blocksLifting(node, key));
    });
  }
  scan(fn.body, true, false);

  if (!fn.generator) found.add("not-a-generator");
  const ownName = fn.type === "FunctionExpression" ? fn.id?.name : undefined;
  if (parametersOf(fn).length > 0 || (ownName && mentions(fn.body, ownName))) {
    found.add("generator-call");
  }
  return { ...facts, hazard: precedence.find((reason) => found.has(reason)) };
}
