import { Enum } from "../index.js";
import { codecOf } from "./description.js";
import type { StructAttributes, VariantAttributes } from "./types/attributes.js";
import type { Codec } from "./walk.js";

type Constructor = (...args: unknown[]) => unknown;

export interface Variant {
  readonly name: string;
  /** Its name in JSON. */
  readonly label: string;
  /** That name and its aliases. An untagged variant has none. */
  readonly labels: string[];
  /** Whether it stands for every unknown name. */
  readonly isOther: boolean;
  /** Described by `null`. The empty tuple has no arguments either, but serde writes its `[]`. */
  readonly isUnit: boolean;
  readonly arity: number;
  /** For the one argument, or else for the array of them. */
  readonly payload: Codec;
  /** The constructor that `Enum()` gives, which stores every argument that it gets. */
  readonly make: Constructor;
}

export function variantOf(
  name: string,
  description: unknown,
  { rename = name, alias = [], other, untagged }: VariantAttributes = {},
  fields?: StructAttributes,
): Variant {
  const isUnit = description === null;
  const args: unknown[] = Array.isArray(description) ? description : isUnit ? [] : [description];
  return {
    name,
    label: rename,
    labels: untagged ? [] : [...new Set([rename, alias].flat())],
    isOther: !!other,
    isUnit,
    arity: args.length,
    // As in Rust, a variant with one element is no tuple, and a struct inside it has its own attributes.
    payload:
      Array.isArray(description) && args.length === 1
        ? codecOf(args[0], name)
        : codecOf(description, name, fields),
    make: Enum<Record<string, unknown[]>>()[name] as Constructor,
  };
}

export const construct = ({ arity, make }: Variant, payload: unknown): unknown =>
  arity > 1 ? make(...(payload as unknown[])) : arity ? make(payload) : make();

/** Keeps the declared number of arguments, so `lines.map(Job.Log)` stores no index. */
export const constructorOf = ({ arity, make }: Variant): Constructor =>
  arity > 1
    ? (...args) => {
        args.length = arity;
        return make(...args);
      }
    : arity
      ? (only) => make(only)
      : () => make();
