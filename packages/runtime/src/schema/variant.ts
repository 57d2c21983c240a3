import { Enum } from "../index.js";
import { codecOf } from "./description.js";
import type { Codec } from "./walk.js";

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
export const constructorOf = ({ arity, make }: Variant): Constructor =>
  arity > 1
    ? (...args) => {
        args.length = arity;
        return make(...args);
      }
    : arity
      ? (only) => make(only)
      : () => make();

export const listed = (names: Iterable<unknown>): string =>
  [...names].map((name) => JSON.stringify(name)).join(", ");
