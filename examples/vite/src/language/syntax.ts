import { Enum, type EnumType } from "rusty-enum";
import type { Span } from "./problem.js";

interface OperatorSchema {
  Add: null;
  Subtract: null;
  Multiply: null;
  Divide: null;
  Remainder: null;
  Less: null;
  Greater: null;
  Equal: null;
}

export type Operator = EnumType<OperatorSchema>;
export const Operator = Enum<OperatorSchema>();

interface ExprSchema {
  Number: number;
  Boolean: boolean;
  Variable: [name: string, span: Span];
  Negate: [operand: Expr, span: Span];
  Binary: { operator: Operator; left: Expr; right: Expr; span: Span };
  If: { test: Expr; yes: Expr; no: Expr; span: Span };
  Let: [name: string, bound: Expr, body: Expr];
  Lambda: [parameters: string[], body: Expr];
  Call: [callee: Expr, operands: Expr[], span: Span];
}

export type Expr = EnumType<ExprSchema>;
export const Expr = Enum<ExprSchema>();
