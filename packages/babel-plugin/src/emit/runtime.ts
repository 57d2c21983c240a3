import type * as T from "@babel/types";
import { runtimeName } from "../../../syntax/src/kinds.js";
import type { Layout } from "../model/plan.js";
import type { Names } from "../tree/names.js";
import { literal, locatedAt, member } from "../tree/nodes.js";
import { copy, t, unwrap } from "../tree/syntax.js";
import { isErased } from "../tree/type-scopes.js";

/** What has the members that a site's output reads. docs/formats.md lists them. */
export function runtimeOf({ call, support }: Layout, names: Names): T.Expression {
  if (!support) return copy(unwrap(call.callee) as T.Expression);
  return locatedAt(call.callee, t.identifier(names.forImport(support)));
}

export function callRuntime(
  layout: Layout,
  names: Names,
  name: string,
  args: T.Expression[],
): T.Expression {
  return locatedAt(layout.call, t.callExpression(member(runtimeOf(layout, names), name), args));
}

/** Imports what `runtimeOf` has named, right after the file's own import so that no module runs earlier. */
export function importSupport(program: T.Program, { imports }: Names): void {
  if (imports.size === 0) return;
  const specifiers = [...imports].map(([name, local]) =>
    t.importSpecifier(t.identifier(local), t.identifier(name)),
  );
  const at = program.body.findIndex(
    (node) => t.isImportDeclaration(node) && node.source.value === runtimeName && !isErased(node),
  );
  program.body.splice(at + 1, 0, t.importDeclaration(specifiers, t.stringLiteral(runtimeName)));
}

/** Lists the arms as `Object.keys` would, integer keys first, so that an error reads the same. */
export function keysInOrder(keys: string[]): T.Expression[] {
  return Object.keys(Object.fromEntries(keys.map((key) => [key, true]))).map(literal);
}
