// Finds what makes a site unsafe to compile in any form.
import type * as T from "@babel/types";
import type { Reason } from "../../../syntax/src/reasons.js";
import type { Arm } from "../model/arm.js";
import { forEachChild, isNameOnly, rebindsThis, t } from "../tree/syntax.js";

/** When an arm has several hazards, both compilers name the first of these. */
const precedence: Reason[] = [
  "unknown-syntax",
  "with",
  "eval",
  "server-directive",
  "uses-this",
  "tagged-template",
];

const knownProposals = new Set(["Decorator", "ClassAccessorProperty", "ImportAttribute"]);

function isUnknown(node: T.Node): boolean {
  if (node.type === "BinaryExpression") return node.operator === "|>";
  if (node.type === "MetaProperty") return node.meta.name === "function";
  const isKnown: boolean =
    t.isStandardized(node) || t.isJSX(node) || t.isTypeScript(node) || t.isFlow(node);
  return !isKnown && !knownProposals.has(node.type);
}

function readsCallContext(node: T.Node): boolean {
  switch (node.type) {
    case "ThisExpression":
    case "Super":
      return true;
    case "JSXMemberExpression":
      return t.isJSXIdentifier(node.object, { name: "this" });
    case "MetaProperty":
      return node.meta.name === "new";
    case "MemberExpression":
      return (
        t.isIdentifier(node.object, { name: "arguments" }) &&
        (t.isIdentifier(node.property, { name: "callee" }) ||
          t.isStringLiteral(node.property, { value: "callee" }))
      );
    default:
      return false;
  }
}

export function hazardInArms(
  arms: Arm[],
  { guarded, keepsThis }: { guarded: boolean; keepsThis: boolean },
): Reason | undefined {
  const found = new Set<Reason>();

  function scan(node: T.Node, ownsThis: boolean): void {
    if (isUnknown(node)) found.add("unknown-syntax");
    if (node.type === "WithStatement") found.add("with");
    if (ownsThis && readsCallContext(node)) found.add("uses-this");
    if (node.type === "Identifier" && node.name === "eval") found.add("eval");
    if (node.type === "TaggedTemplateExpression" && guarded) found.add("tagged-template");
    if (node.type === "DirectiveLiteral" && /^use (server|cache)/.test(node.value)) {
      found.add("server-directive");
    }
    forEachChild(node, (child, key) => {
      if (!isNameOnly(node, key)) scan(child, ownsThis && !rebindsThis(node, key));
    });
  }

  for (const { fn } of arms) {
    const losesThis = !keepsThis && fn.type !== "ArrowFunctionExpression";
    for (const part of [...fn.params, fn.body]) scan(part, losesThis);
  }
  return precedence.find((reason) => found.has(reason));
}

export function hazardAround(ancestors: T.Node[]): Reason | undefined {
  if (ancestors.some(isUnknown)) return "unknown-syntax";
  return ancestors.some((node) => node.type === "WithStatement") ? "with" : undefined;
}
