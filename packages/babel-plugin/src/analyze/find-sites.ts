// Finds the calls that are spelt as the table of kinds says, outermost first.
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";
import { methodWords, runtimeName, type SiteKind, siteKinds } from "../../../syntax/src/kinds.js";
import type { Site } from "../model/site.js";
import { asFunction } from "../tree/functions.js";
import { type Call, calleeMember, unwrap } from "../tree/syntax.js";
import type { Bindings } from "./bindings.js";

/** `x["match"](…)` is how compiled code spells a call that must stay a call. */
function isSealed(call: Call): boolean {
  const property = calleeMember(call)?.property;
  return property?.type === "StringLiteral" && methodWords.includes(property.value);
}

/** The method's name in `x.name({…})`. */
function methodGivenObject(call: Call): string | undefined {
  const member = calleeMember(call);
  const [first] = call.arguments;
  if (member?.property.type !== "Identifier" || member.computed) return undefined;
  const isGivenObject = first !== undefined && unwrap(first).type === "ObjectExpression";
  return isGivenObject && member.object.type !== "Super" ? member.property.name : undefined;
}

function kindOfFunction(path: string | undefined): SiteKind | undefined {
  return siteKinds.find(({ functions }) => path && functions.includes(path))?.kind;
}

function kindOfMethod(call: Call): SiteKind | undefined {
  const name = methodGivenObject(call);
  return siteKinds.find(({ method }) => name && method === name)?.kind;
}

/** Other libraries use our names too, but seldom with arms or a generator written in place. */
function isShapedLikeOurs({ arguments: args }: Call): boolean {
  const [, second, third] = args.map((argument) => unwrap(argument));
  const hasArms = [second, third].some((node) => node?.type === "ObjectExpression");
  return (
    hasArms || (!!third && !!asFunction(third)) || args.some((one) => asFunction(one)?.generator)
  );
}

export function findSites(program: NodePath<T.Program>, bindings: Bindings): Site[] {
  const sites: Site[] = [];
  const sealedArguments = new Set<T.Node>();

  function consider(path: NodePath<Call>): void {
    const call = path.node;
    if (isSealed(call)) {
      for (const argument of call.arguments) sealedArguments.add(argument);
      return;
    }
    const ours = kindOfFunction(bindings.meaningOfCallee(path)) ?? kindOfMethod(call);
    const kind =
      ours ?? (isShapedLikeOurs(call) ? kindOfFunction(bindings.importedAs(path)) : undefined);
    if (!kind) return;

    const ancestors = path.getAncestry().map(({ node }) => node);
    if (ancestors.some((node) => sealedArguments.has(node))) return;
    const member = calleeMember(call);
    sites.push({
      kind,
      call,
      word: member?.property ?? unwrap(call.callee),
      isForeign: !ours,
      isImportedDirectly: bindings.sourceOfCallee(path) === runtimeName,
      receiverIsOurs: !!member && bindings.meaningOf(member.object, path) === "a value",
      ancestors,
    });
  }

  program.traverse({ CallExpression: consider, OptionalCallExpression: consider });
  return sites;
}
