// Descriptions, and the types of the values that they describe.
import type { EnumFactory, EnumType } from "../../index.js";
import type { Issue, StandardProps, StandardSchema, TypeOf } from "./standard.js";

/**
 * A Standard Schema, `null` for Rust's `()`, an array for a tuple, or an object for a struct.
 *
 * @example
 * const page = <const D extends Description>(item: D) => ({ items: array(item), total: z.number() });
 */
export type Description =
  StandardSchema | null | readonly Description[] | { readonly [field: string]: Description };

export interface VariantDescriptions {
  readonly [variant: string]: Description;
}

/**
 * One of our schemas. It decodes `Input` to `Value`, and encodes `Value` to `Output`. `Serde` is
 * `true` if it has or holds one of serde's taggings, `never` if not, and `boolean` if unknown.
 *
 * @example
 * interface Folder { children: Folder[] }
 * const Folder: Described<Folder> = lazy(() => ({ children: array(Folder) }));
 */
export interface Described<Value, Input = unknown, Output = Input, Serde = boolean> {
  readonly "~standard": DescribedProps<Value, Input, Output, Serde>;
}

export interface DescribedProps<Value, Input, Output, Serde> extends StandardProps<Input, Value> {
  readonly vendor: "rusty-enum";
  readonly validate: (
    input: unknown,
  ) => { readonly value: Value; readonly issues?: undefined } | { readonly issues: Issue[] };
  /** For inference. No such property exists at run time. */
  readonly "~json"?: { readonly input: Input; readonly output: Output; readonly serde: Serde };
}

/**
 * What `defineEnum` returns, where `S` is the schema that `Enum<S>()` would take.
 *
 * @example
 * interface List { Nil: null; Cons: [number, EnumType<List>] }
 * const List: DescribedEnum<List> = defineEnum({ Nil: null, Cons: [z.number(), lazy(() => List)] });
 */
export type DescribedEnum<S, Input = unknown, Output = Input, Serde = boolean> = EnumFactory<S> &
  Described<EnumType<S>, Input, Output, Serde>;

/**
 * The type of the values that a description decodes to.
 *
 * @example
 * type Shape = Infer<typeof Shape>;
 */
export type Infer<D> = Description extends D
  ? unknown
  : D extends StandardSchema
    ? TypeOf<D, "output">
    : D extends null
      ? null
      : Shaped<{ -readonly [K in keyof D]: Infer<D[K]> }>;

/** A tuple as it is, and a struct with its fields optional where they can be `undefined`. */
export type Shaped<T> = T extends readonly unknown[]
  ? T
  : Merged<
      { [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
        [K in keyof T as undefined extends T[K] ? K : never]?: T[K];
      }
    >;

/** The intersection makes editors and declaration files show the fields instead of this name. */
export type Merged<T> = { [K in keyof T]: T[K] } & {};

/** The schema that `Enum<S>()` would take for these variants. */
export type Payloads<V> = {
  -readonly [K in keyof V]: V[K] extends null | readonly unknown[]
    ? Infer<V[K]>
    : IsOutcome<keyof V> extends true
      ? [Infer<V[K]>]
      : OneArgument<Infer<V[K]>>;
} & {};

/** Option and Result spell their payloads `[T]`, and get their methods only if spelt so. */
type IsOutcome<Names> = [Names, "Ok" | "Err"] extends ["Ok" | "Err", Names]
  ? true
  : [Names, "Some" | "None"] extends ["Some" | "None", Names]
    ? true
    : false;

/** In a schema, a bare `null` would mean no argument, and a bare tuple several. */
type OneArgument<T> = [T] extends [null]
  ? [T]
  : [T] extends [readonly unknown[]]
    ? T[number][] extends T
      ? T
      : [T]
    : T;
