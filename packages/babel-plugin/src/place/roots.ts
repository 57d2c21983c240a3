// Where in a statement an operand can be lifted out, to run as statements before it.
import type * as T from "@babel/types";
import { type Slot, slotAt, t } from "../tree/syntax.js";

const firstKeys: Partial<Record<T.Node["type"], string>> = {
  ExpressionStatement: "expression",
  ReturnStatement: "argument",
  ThrowStatement: "argument",
  IfStatement: "test",
  SwitchStatement: "discriminant",
  ExportDefaultDeclaration: "declaration",
};

/** The expression that a statement evaluates first, and once. */
export function firstEvaluated(statement: T.Statement): Slot<T.Expression> | undefined {
  const key = firstKeys[statement.type];
  const root = key === undefined ? undefined : slotAt(statement, key);
  return root?.node && root;
}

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
