// Finds the calls that are spelt as the table of kinds says, outermost first.
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";
import { methodWords, type SiteKind, siteKinds } from "../../../syntax/src/kinds.js";
import { isFragile } from "../tree/loops.js";
import { type Call, calleeMember, t, unwrap } from "../tree/syntax.js";
import type { Bindings } from "./bindings.js";
import { UiCode } from "./ui-code.js";

export interface Candidate {
  kind: SiteKind;
  call: Call;
  /** The word that marks the site, such as `match`: where reports point. */
  word: T.Node;
  /** Whether a method's receiver is provably one of our values. */
  receiverIsOurs: boolean;
  isInUiCode: boolean;
  isInFragileLoop: boolean;
  ancestors: T.Node[];
}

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

function kindOf(call: Call, callee: string | undefined): SiteKind | undefined {
  const name = methodGivenObject(call);
  const row =
    siteKinds.find(({ functions }) => callee && functions.includes(callee)) ??
    siteKinds.find(({ method }) => name && method === name);
  return row?.kind;
}

export function findSites(program: NodePath<T.Program>, bindings: Bindings): Candidate[] {
  const candidates: Candidate[] = [];
  const uiCode = new UiCode();
  const sealedArguments = new Set<T.Node>();

  const loops = new Map<T.Node, boolean>();

  function isFragileLoop(node: T.Node): boolean {
    if (t.isLoop(node) && !loops.has(node)) loops.set(node, isFragile(node));
    return loops.get(node) ?? false;
  }

  function consider(path: NodePath<Call>): void {
    const call = path.node;
    if (isSealed(call)) {
      for (const argument of call.arguments) sealedArguments.add(argument);
      return;
    }
    const kind = kindOf(call, bindings.meaningOfCallee(path));
    if (!kind) return;

    const nodes = path.getAncestry().map(({ node }) => node);
    if (nodes.some((node) => sealedArguments.has(node))) return;
    const member = calleeMember(call);
    candidates.push({
      kind,
      call,
      word: member?.property ?? unwrap(call.callee),
      receiverIsOurs: !!member && bindings.meaningOf(member.object, path) === "a value",
      isInUiCode: uiCode.contains(nodes),
      isInFragileLoop: nodes.some(isFragileLoop),
      ancestors: nodes,
    });
  }

  program.traverse({ CallExpression: consider, OptionalCallExpression: consider });
  return candidates;
}
