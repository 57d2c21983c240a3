import { Enum } from "../index.js";
import { codecOf } from "./description.js";
import { type Codec, kindOf, report, type Walk } from "./walk.js";

type Constructor = (...args: unknown[]) => unknown;

export interface Variant {
  readonly name: string;
  /** Its name in JSON. */
  readonly label: string;
  /** Described by `null`. The empty tuple has no arguments either, but serde writes its `[]`. */
  readonly isUnit: boolean;
  readonly arity: number;
  /** For the one argument, or else for the array of them. */
  readonly payload: Codec;
  /** The constructor that `Enum()` gives, which stores every argument that it gets. */
  readonly make: Constructor;
}

/** By the name that the input is expected to use. */
export type Variants = Map<unknown, Variant>;

export function variantOf(name: string, description: unknown, label: string = name): Variant {
  const isUnit = description === null;
  const args: unknown[] = Array.isArray(description) ? description : isUnit ? [] : [description];
  return {
    name,
    label,
    isUnit,
    arity: args.length,
    // As in Rust, a variant with one element is no tuple.
    payload: codecOf(args.length === 1 ? args[0] : description, name),
    make: Enum<Record<string, unknown[]>>()[name] as Constructor,
  };
}

export const construct = ({ arity, make }: Variant, payload: unknown): unknown =>
  arity > 1 ? make(...(payload as unknown[])) : arity ? make(payload) : make();

/** Keeps the declared number of arguments, so `lines.map(Job.Log)` stores no index. */
export function constructorOf({ arity, make }: Variant): Constructor {
  if (arity === 0) return () => make();
  if (arity === 1) return (only) => make(only);
  if (arity === 2) return (first, second) => make(first, second);
  return (...args) => {
    if (args.length !== arity) args.length = arity;
    return make(...args);
  };
}

export const listed = (names: Iterable<unknown>): string =>
  Array.from(names, (name) => JSON.stringify(name)).join(", ");

/** `key` is where the input holds the name, unless it is the input itself or its only key. */
export function findVariant(
  variants: Variants,
  name: unknown,
  walk: Walk,
  ...key: string[]
): Variant | undefined {
  const variant = variants.get(name);
  if (variant) return variant;
  const fault =
    typeof name === "string"
      ? `Unknown variant ${listed([name])}`
      : `Expected a variant, got ${kindOf(name)}`;
  return report(walk, `${fault}. The variants are ${listed(variants.keys())}`, ...key);
}
