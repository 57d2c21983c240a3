// What the rules may ask of TypeScript, whichever compiler answers.
import type { Literal } from "../../../syntax/src/pattern/model.js";
import type { Node } from "../tree/nodes.js";

/** A compiler's own object for a type. Only the `Types` that gave it can read it. */
export type Type = { readonly "~type": true };

export interface TupleElement {
  label: string | undefined;
  type: Type;
}

export interface Types {
  typeOf(node: Node): Type | undefined;
  /** The type that the place of `node` asks for. */
  expectedAt(node: Node): Type | undefined;
  /** The declaration that a name leads to, through imports and re-exports. */
  originOf(node: Node): { name: string; file: string } | undefined;
  /** A union's members or the type itself, and none for `any`. A type parameter is its constraint. */
  members(type: Type): Type[];
  /** Whether it is, or holds, a type parameter that has a constraint. */
  isGeneric(type: Type): boolean;
  /** The name of a class, an interface or a built-in type such as `string`. */
  nameOf(type: Type): string | undefined;
  /** A string, a number, a boolean, `null` or `undefined`, if the type holds that value alone. */
  literal(type: Type): { value: Literal } | undefined;
  has(type: Type, property: string): boolean;
  property(type: Type, name: string): Type | undefined;
  properties(type: Type): { name: string; optional: boolean }[];
  awaited(type: Type): Type;
  returned(type: Type): Type[];
  /** The type of an array's items, or those of a tuple's. */
  items(type: Type): Type[];
  tuple(type: Type): TupleElement[] | undefined;
  isAssignable(type: Type, to: Type): boolean;
}
