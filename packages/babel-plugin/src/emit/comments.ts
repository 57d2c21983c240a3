// Carries comments over from the nodes that compiling removes.
import type * as T from "@babel/types";
import type { Arm } from "../model/arm.js";
import type { Layout } from "../model/plan.js";
import { isAnnotation, isWrapper } from "../tree/syntax.js";

function layers(node: T.Node): T.Node[] {
  return isWrapper(node) ? [node, ...layers(node.expression)] : [node];
}

/** An annotation is left out: away from its call it means nothing, and bundlers warn of it. */
export function commentsOn(...nodes: T.Node[]): T.Comment[] {
  const comments = nodes
    .flatMap(layers)
    .flatMap((node) => [node.leadingComments, node.innerComments, node.trailingComments])
    .flatMap((list) => list ?? []);
  return [...new Set(comments)].filter((comment) => !isAnnotation(comment));
}

export function putCommentsBefore<N extends T.Node>(node: N, comments: T.Comment[]): N {
  if (comments.length > 0) node.leadingComments = [...comments, ...(node.leadingComments ?? [])];
  return node;
}

/** Moves the comments around a statement to the ends of what replaces it. */
export function moveComments(from: T.Statement, to: T.Statement[]): void {
  const { leadingComments, trailingComments } = from;
  from.leadingComments = null;
  from.trailingComments = null;
  putCommentsBefore(to[0] as T.Statement, leadingComments ?? []);
  const last = to.at(-1) as T.Statement;
  if (trailingComments)
    last.trailingComments = [...(last.trailingComments ?? []), ...trailingComments];
}

export function armComments({ source, fn }: Arm, { arms }: Layout): T.Comment[] {
  const parts = source.type === "ObjectProperty" ? [source.key, source.value] : [];
  if (fn.type === "ObjectMethod") parts.push(fn.key);
  const comments = commentsOn(source, ...parts);
  if (!source.trailingComments) return comments;
  // Babel also hangs the next arm's leading comments behind this one.
  const next = arms
    .slice(arms.findIndex((arm) => arm.fn === fn) + 1)
    .find(({ role }) => role !== "guard");
  return comments.filter((comment) => !next?.source.leadingComments?.includes(comment));
}

export function siteComments({ call, dropped }: Layout): T.Comment[] {
  return commentsOn(call, ...dropped);
}
