import type { StandardSchema } from "./standard.js";

/**
 * A Standard Schema, `null` for Rust's `()`, an array for a tuple, or an object for a struct.
 *
 * @example
 * const page = <const D extends Description>(item: D) => ({ items: array(item), total: u32 });
 */
export type Description =
  StandardSchema | null | readonly Description[] | { readonly [field: string]: Description };

export interface VariantOf<D = unknown, A = unknown> {
  readonly "~variant": readonly [description: D, attributes: A];
}

export interface VariantDescriptions {
  readonly [variant: string]: Description | VariantOf;
}

/** A variant's description, without its attributes. */
export type Bare<D> = D extends { readonly "~variant": readonly [infer Payload, unknown] }
  ? Payload
  : D;
