// Finds the calls that look like sites, outermost first.
//
//   match(x, …)    ifLet(x, …)    x.match({…})
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";
import type { SiteKind } from "../report.js";
import { unwrap } from "../tree/syntax.js";
import type { Bindings } from "./bindings.js";

export type Call = T.CallExpression | T.OptionalCallExpression;

export interface Candidate {
  kind: SiteKind;
  call: Call;
  /** The word `match` or `ifLet`: where reports point. */
  word: T.Node;
  /** Whether a method's receiver is provably one of our values. */
  receiverIsOurs: boolean;
  ancestors: T.Node[];
}

export function calleeMember(
  call: Call,
): T.MemberExpression | T.OptionalMemberExpression | undefined {
  const callee = unwrap(call.callee);
  const isMember = callee.type === "MemberExpression" || callee.type === "OptionalMemberExpression";
  return isMember ? callee : undefined;
}

/** `x["match"](…)` is how compiled code spells a call that must stay a call. */
function isSealed(call: Call): boolean {
  const property = calleeMember(call)?.property;
  return property?.type === "StringLiteral" && property.value === "match";
}

function isMatchMethod(call: Call): boolean {
  const member = calleeMember(call);
  const [first] = call.arguments;
  return (
    member?.property.type === "Identifier" &&
    member.property.name === "match" &&
    !member.computed &&
    member.object.type !== "Super" &&
    first !== undefined &&
    unwrap(first).type === "ObjectExpression"
  );
}

export function findSites(program: NodePath<T.Program>, bindings: Bindings): Candidate[] {
  const candidates: Candidate[] = [];
  const sealedArguments = new Set<T.Node>();

  function consider(path: NodePath<Call>): void {
    const { node: call, scope } = path;
    if (isSealed(call)) {
      for (const argument of call.arguments) sealedArguments.add(argument);
      return;
    }
    const meaning = bindings.meaningOf(call.callee, scope);
    const isImported = meaning === "match" || meaning === "ifLet";
    if (!isImported && !isMatchMethod(call)) return;

    const nodes = path.getAncestry().map(({ node }) => node);
    if (nodes.some((node) => sealedArguments.has(node))) return;
    const member = calleeMember(call);
    candidates.push({
      kind: isImported ? meaning : "method",
      call,
      word: member?.property ?? unwrap(call.callee),
      receiverIsOurs: !!member && bindings.meaningOf(member.object, scope) === "value",
      ancestors: nodes,
    });
  }

  program.traverse({ CallExpression: consider, OptionalCallExpression: consider });
  return candidates;
}
