// Our schemas, and the types of the values that descriptions describe.
import type { EnumFactory, EnumType } from "../../index.js";
import type { Bare, Description } from "./description.js";
import type { Missing } from "./leaves.js";
import type {
  Issue,
  JsonSchemaProps,
  LeafOptions,
  StandardProps,
  StandardSchema,
  TypeOf,
} from "./standard.js";

/**
 * One of our schemas. It decodes `Input` to `Value`, and encodes `Value` to `Output`. `Serde` is
 * `true` if it has or holds one of serde's taggings, `never` if not, and `boolean` if unknown.
 * `OneWay` is `true` if it is known to hold a leaf that `encode` cannot undo.
 *
 * @example
 * interface Folder { children: Folder[] }
 * const Folder: Described<Folder> = lazy(() => ({ children: array(Folder) }));
 */
export interface Described<
  Value,
  Input = unknown,
  Output = Input,
  Serde = boolean,
  OneWay = unknown,
> {
  readonly "~standard": DescribedProps<Value, Input, Output, Serde, OneWay>;
}

export interface DescribedProps<Value, Input, Output, Serde, OneWay = unknown>
  extends StandardProps<Input, Value>,
    JsonSchemaProps {
  readonly vendor: "rusty-enum";
  readonly validate: (
    input: unknown,
    options?: LeafOptions,
  ) => { readonly value: Value; readonly issues?: undefined } | { readonly issues: Issue[] };
  /** For inference. No such property exists at run time. */
  readonly "~json"?: {
    readonly input: Input;
    readonly output: Output;
    readonly serde: Serde;
    readonly oneWay: OneWay;
  };
}

/**
 * What `defineEnum` returns, where `S` is the schema that `Enum<S>()` would take.
 *
 * @example
 * interface List { Nil: null; Cons: [number, EnumType<List>] }
 * const List: DescribedEnum<List> = defineEnum({ Nil: null, Cons: [f64, lazy(() => List)] });
 */
export type DescribedEnum<
  S,
  Input = unknown,
  Output = Input,
  Serde = boolean,
  OneWay = unknown,
> = EnumFactory<S> & Described<DescribedValue<S>, Input, Output, Serde, OneWay>;

/** `EnumType<S>`, as a union that keeps this name. Editors would otherwise print `S` for each variant. */
export type EnumOf<S> = { [K in keyof S]-?: EnumType<S, K> }[keyof S];

/** Over `type Shape = …`, an editor opens one name, so this wraps the other in a union with nothing. */
export type DescribedValue<S> = EnumOf<S> | (S extends unknown ? never : never);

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
      : D extends readonly unknown[]
        ? Settled<{ -readonly [K in keyof D]: Infer<D[K]> }>
        : Shaped<{ -readonly [K in keyof D]: Infer<D[K]> | Missing<D[K], "output"> }>;

/**
 * `T`, through which nothing is inferred. TypeScript 5.4 overflows its stack if it tries to work a
 * description out from an expected type that is recursive, such as `JsonValue`.
 */
export type Settled<T> = T extends infer Same ? Same : never;

/** A tuple as it is, and a struct with its fields optional where they can be `undefined`. */
export type Shaped<T> = T extends readonly unknown[]
  ? Settled<T>
  : Merged<
      { [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
        [K in keyof T as undefined extends T[K] ? K : never]?: T[K];
      }
    >;

/** The intersection makes editors and declaration files show the fields instead of this name. */
export type Merged<T> = { [K in keyof T]: T[K] } & {};

/** The schema that `Enum<S>()` would take for these variants. */
export type Payloads<V> = {
  -readonly [K in keyof V]: Bare<V[K]> extends null | readonly unknown[]
    ? Infer<Bare<V[K]>>
    : IsOutcome<keyof V> extends true
      ? [Infer<Bare<V[K]>>]
      : OneArgument<Infer<Bare<V[K]>>>;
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

export type NameOf<Value> = Value extends { readonly _variant: infer Name extends string }
  ? Name
  : never;
