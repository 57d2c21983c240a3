// Walks a pattern beside the subject's type, for the types of its bindings and for its mistakes.
import type { IsGeneric, IsNever, IsUnion, Lookup, Or } from "../../enum/types/generic.js";
import type { AnyEnum } from "../../enum/types/match.js";
import type { Answer, Ask, CanMatch, Check, Matching } from "./ask.js";
import type { Candidates, Case, Cases, DeclaredCases, Part, PartAt } from "./cases.js";
import type { Elements, HasRest, List } from "./lists.js";
import type { Narrow } from "./narrow.js";
import type {
  Anything,
  ArrayOf,
  FieldsOf,
  Named,
  Not,
  Present,
  Problem,
  Shorthand,
  Typed,
  VariantOf,
} from "./nodes.js";

export interface Binding<Name, T> {
  binding: Name;
  type: T;
}

/** The bindings of `Node` in a type parameter, which only its constraint can tell. */
interface Postponed<T, Node> {
  postponed: Node;
  type: T;
}

/** What the value can never be. It is a mistake only if no alternative can match either. */
export interface Mismatch<Message = string> {
  mismatch: Message;
}

/** A binding named like a string that the value can be, which may be meant as that string. */
export interface Unquoted<Name = string> {
  unquoted: Name;
}

export type UnquotedMessage<Name extends string> =
  `${Name} would match everything: write '${Name}' for the string, or rename it`;

/** The type of one name among what `Bind` found. */
export type TypeOf<Found, Name> =
  Found extends Binding<Name, infer T>
    ? T
    : Found extends Postponed<infer T, infer Node>
      ? IsNever<TypeOf<Bind<unknown, Node>, Name>> extends true
        ? never
        : TypeInEach<T, Node, Name>
      : never;

type TypeInEach<T, Node, Name> = T extends unknown ? TypeOf<Bind<T, Node>, Name> : never;

/** A union with a `Binding` for each name in `Node`, and an entry for each mistake. */
export type Bind<T, Node> =
  Node extends Anything<infer Name extends string>
    ? Node extends Shorthand
      ? Binding<Name, T>
      : Name extends "_"
        ? never
        : Binding<Name, T> | Misnamed<T, Name>
    : Node extends Named<infer Name, infer Inner>
      ? Binding<Name, NarrowOrAssume<T, Inner>> | Bind<T, Inner>
      : Node extends Present<infer Inner>
        ? Bind<T, Inner>
        : IsGeneric<T, Node> extends true
          ? Postponing<T, Node>
          : [T] extends [never]
            ? never
            : Node extends Typed<unknown, unknown, infer Text extends string>
              ? CheckType<T, Node, Text>
              : Node extends Not<infer Inner>
                ? CheckNegated<T, Inner>
                : Node extends VariantOf<infer Name extends string, infer Parts extends List>
                  ? BindVariant<T, Node, Name, Parts, VariantCases<T, Node, Name>>
                  : BindParts<Node, OfShape<T, Node>>;

type Postponing<T, Node> = Node extends Typed | Not ? never : Postponed<T, Node>;

type Misnamed<T, Name extends string> =
  IsGeneric<T, Name> extends true
    ? never
    : Name extends Words<T>["variants"]
      ? Problem<`${Name} would match everything: write ${Name}(…) for the variant, or rename it`>
      : Name extends Words<T>["strings"]
        ? Unquoted<Name>
        : never;

interface Words<T> {
  variants: Literals<T extends AnyEnum ? T["_variant"] : never>;
  strings: Literals<T>;
}
type Literals<T> = T extends string
  ? Record<never, 0> extends Record<T, 0>
    ? never
    : `${T}`
  : never;

/** An object of any type may be an instance of a class that adds to it. */
type MayBeInstance<T, Node> =
  Node extends Typed<object, "all", `is ${Capitalize<string>}` | `is ${string}.${string}`>
    ? IsNever<Extract<T, object>> extends true
      ? false
      : true
    : false;

type NarrowOrAssume<T, Node> =
  IsGeneric<T, Node> extends true
    ? Narrow<T, Node>
    : [CanMatch<T, Node>, MayBeInstance<T, Node>] extends [false, true]
      ? Extract<T, object> & (Node & Typed)["type"]
      : Narrow<T, Node>;

type CheckType<T, Node, Text extends string> =
  CanMatch<T, Node> extends true
    ? never
    : MayBeInstance<T, Node> extends true
      ? never
      : Mismatch<
          Text extends `is ${string}`
            ? `The value here never ${Text}`
            : `The value here is never ${Text}`
        >;

/** A misspelt `!'lgo'` would match everything. A needless `!is nullish` does no harm. */
type CheckNegated<T, Node> = [Node] extends [Typed<null | undefined>]
  ? never
  : CanMatch<T, Node> extends true
    ? Bind<T, Node>
    : Hardened<Bind<T, Node>>;

type Hardened<Found> = Found extends Mismatch<infer Message> ? Problem<Message> : Found;

type VariantCases<T, Node, Name> =
  OfName<Candidates<T, Node>, Name> extends infer Found
    ? [Found] extends [never]
      ? DeclaredCases<T, Name>
      : Found
    : never;

type OfName<Found, Name> = Found extends Case
  ? Name extends Found["name"]
    ? Found
    : never
  : never;

type BindVariant<T, Node, Name extends string, Parts extends List, Found> = [Found] extends [never]
  ? IsNever<Extract<T, AnyEnum>> extends true
    ? Mismatch<`The value here has no variant ${Name}`>
    : Problem<`The value here has no variant ${Name}`>
  : IsNever<Elements<Found["elements" & keyof Found], Parts>> extends true
    ? Problem<`Wrong number of arguments for ${Name}: ${Count<Parts>}`>
    : BindParts<Node, Shaped<Found, Node>>;

type Count<Parts extends List> =
  HasRest<Parts> extends true
    ? Parts extends [unknown, ...infer Others]
      ? `${Others["length"]} or more`
      : never
    : Parts["length"];

/** A misspelt tag leaves no candidate, and is then explained by all the cases. */
type OfShape<T, Node> =
  IsNever<Shaped<Candidates<T, Node>, Node>> extends true
    ? Shaped<Cases<T>, Node>
    : Shaped<Candidates<T, Node>, Node>;

type Shaped<Found, Node> = Found extends Case
  ? IsNever<Ask<Found, Node>> extends true
    ? never
    : Found
  : never;

/** Only the cases that can match count: in `["n", number] | ["s", string]`, `('n', x)` is a number. */
type BindParts<Node, Found> = [Found] extends [never]
  ? Node extends ArrayOf<infer Parts extends List>
    ? Mismatch<`The value here is never an array of ${Count<Parts>}`>
    : Mismatch<"The value here is never an object">
  : BindEach<true extends IsUnion<Found> ? Or<Matching<Found, Node>, Found> : Found, Node>;

type BindEach<Found, Node> = Node extends { parts: infer Parts extends List }
  ? {
      [Index in keyof Parts]: BindPart<
        Parts[Index],
        Extract<PartsAt<Found, Node, Index>, Part>,
        Node extends FieldsOf<infer Keys> ? Lookup<Keys, Index> : null
      >;
    }[number]
  : never;

type PartsAt<C, Node, Index> = C extends Case ? PartAt<C, KeyAt<Ask<C, Node>, Index>> : never;
type KeyAt<One, Index> = One extends Answer
  ? (One["checks"][Index & keyof One["checks"]] & Check)["key"]
  : never;

/** `P` is one part, in each case. `Field` is its name, or `null` in a list. */
type BindPart<Node, P extends Part, Field> = Field extends string
  ? [P["isThere"]] extends [false]
    ? Problem<`The value here has no field ${Field}`>
    : Hinted<Bind<P["type"] | IfAbsent<P, Node>, Node>>
  : Bind<P["type"] | IfAbsent<P, Node>, Node> | Unpassed<P, Node>;

type IfAbsent<P extends Part, Node> = [Node] extends [Present]
  ? never
  : false extends P["isThere"]
    ? undefined
    : never;

/** In a field, where shorthand is at hand, `{ status: draft }` is surely meant as a string. */
type Hinted<Found> =
  Found extends Unquoted<infer Name extends string> ? Problem<UnquotedMessage<Name>> : Found;

/** Two enums may have a variant of one name, with different numbers of arguments. */
type Unpassed<P, Node> =
  Node extends Anything<infer Name extends string>
    ? Name extends "_"
      ? never
      : P extends Part<unknown, false>
        ? Problem<`One of the enums here gives this variant no argument for ${Name}`>
        : never
    : never;
