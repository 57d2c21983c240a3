import { Enum, type EnumType } from "rusty-enum";
import type { Expr } from "./syntax.js";

interface ValueSchema {
  Number: number;
  Boolean: boolean;
  Closure: { parameters: string[]; body: Expr; scope: Scope | null };
}

export type Value = EnumType<ValueSchema>;
export const Value = Enum<ValueSchema>();

/** One name, linked to the names around it. Its value is null while it is being defined. */
export interface Scope {
  name: string;
  value: Value | null;
  outer: Scope | null;
}
