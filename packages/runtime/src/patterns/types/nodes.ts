// A pattern is a tree of these. `p | q` is the union of their nodes.

/** `_` or a binding. */
export interface Anything<Name = unknown> {
  binds: Name;
}

/** `..`, or `name @ ..`. */
export interface Rest<Name = unknown> extends Anything<Name> {
  isRest: true;
}

/** A binding that is named by its field, as in `{ text }`. */
export interface Shorthand<Name = unknown> extends Anything<Name> {
  isShorthand: true;
}

export interface Named<Name = unknown, Node = unknown> {
  name: Name;
  named: Node;
}

export interface Not<Node = unknown> {
  not: Node;
}

/** The pattern of a field that must be there. */
export interface Present<Node = unknown> {
  present: Node;
}

/**
 * Matches values of type `T`: the one that a `"literal"` names, `"all"` of them as `is` does, or
 * only `"some"` as a range does. `Text` names it in errors.
 */
export interface Typed<T = unknown, Extent = unknown, Text = unknown> {
  type: T;
  extent: Extent;
  text: Text;
}

/** A bare `Name` is `Name(..)`. */
export interface VariantOf<Name = unknown, Parts = unknown> {
  variant: Name;
  parts: Parts;
}

export interface ArrayOf<Parts = unknown> {
  isArray: true;
  parts: Parts;
}

export interface FieldsOf<Keys = unknown, Parts = unknown> {
  keys: Keys;
  parts: Parts;
}

/** A whole key. `Names` are its bindings, in order. */
export interface Pattern<Node = unknown, Names = unknown, IsGuarded = unknown> {
  node: Node;
  names: Names;
  isGuarded: IsGuarded;
}

export interface Problem<Message = string> {
  problem: Message;
}
