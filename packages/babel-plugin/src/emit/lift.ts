// Lifts operands out of a statement, to run as statements before it.
import type * as T from "@babel/types";
import type { Names } from "../tree/names.js";
import { declareConst, locatedAt } from "../tree/nodes.js";
import { type Slot, slotAt, t } from "../tree/syntax.js";

/** Breaks `const a = 1, b = …` before each declarator from which `lift` lifts something. */
export function splitDeclaration(
  declaration: T.VariableDeclaration,
  lift: (init: Slot<T.Expression>, hint: string | undefined) => T.Statement[] | undefined,
  wrap: (part: T.VariableDeclaration) => T.Statement = (part) => part,
): T.Statement[] | undefined {
  const statements: T.Statement[] = [];
  let part: T.VariableDeclaration | undefined;
  for (const declarator of declaration.declarations) {
    const hint = declarator.id.type === "Identifier" ? declarator.id.name : undefined;
    const lifted = (declarator.init && lift(slotAt(declarator, "init"), hint)) ?? [];
    if (lifted.length > 0 || !part) {
      part = { ...t.variableDeclaration(declaration.kind, []), loc: declaration.loc ?? null };
      for (const statement of [...lifted, wrap(part)]) statements.push(statement);
    }
    part.declarations.push(declarator);
  }
  return statements.length > 1 ? statements : undefined;
}

/** Moves an operand into a constant, which holds `value`: the operand itself, or made from it. */
export function save(
  slot: Slot<T.Expression>,
  names: Names,
  value: T.Expression = slot.node,
): { name: string; declaration: T.Statement } {
  const name = names.freshFor(slot.node);
  slot.set(locatedAt(slot.node, t.identifier(name)));
  return { name, declaration: declareConst(name, value) };
}

/** Makes a breakpoint on `statement` stop before all that was lifted out of it. */
export function startingAt(statement: T.Statement, parts: T.Statement[]): T.Statement[] {
  locatedAt(statement, parts[0] as T.Statement);
  return parts;
}
