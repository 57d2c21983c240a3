// What a pattern asks of one case of a type. Bindings, narrowing and exhaustiveness all build on it.
import type { IsNever, IsUnion } from "../../enum/types/generic.js";
import type { Among, Candidates, Case, Primitive, ValuesAt } from "./cases.js";
import type { Elements, HasRest, IsFixed, List } from "./lists.js";
import type { TypeWords } from "./literals.js";
import type {
  Anything,
  ArrayOf,
  FieldsOf,
  Named,
  Not,
  Present,
  Rest,
  Typed,
  VariantOf,
} from "./nodes.js";

/**
 * A part of the value must match `Node`. It holds no type of the subject's, as TypeScript would go
 * through that whole type at each test of a check.
 */
export interface Check<Key = unknown, Node = unknown> {
  key: Key;
  node: Node;
}

/** The value matches only if every check passes, and with `IsSure` always if they do. */
export interface Answer<Checks extends List = List, IsSure = unknown> {
  checks: Checks;
  isSure: IsSure;
}
export type Always = Answer<[], true>;
type Sometimes = Answer<[], false>;

/** An answer for each alternative of `Node` that can match case `C`, judged by its outside. */
export type Ask<C extends Case, Node> = Node extends Anything
  ? Always
  : Node extends VariantOf<infer Name, infer Parts extends List>
    ? Name extends C["name"]
      ? AskArguments<C["elements"], Parts, string extends C["name"] ? false : true>
      : never
    : Node extends Typed<infer T, infer Extent>
      ? AskType<C, T, Extent>
      : Node extends FieldsOf<infer Keys extends List, infer Parts>
        ? AskFields<C, Keys, Parts>
        : Node extends ArrayOf<infer Parts extends List>
          ? C["kind"] extends "array" | "opaque"
            ? AskElements<C["elements"], Parts, C["kind"] extends "array" ? true : false>
            : never
          : Node extends Named<unknown, infer Inner>
            ? Ask<C, Inner>
            : Node extends Present<infer Inner>
              ? C["kind"] extends "absent"
                ? never
                : Ask<C, Inner>
              : Node extends Not<infer Inner>
                ? Negated<Possible<C, Inner>>
                : never;

type AskType<C extends Case, T, Extent> =
  IsNever<Overlap<C, T>> extends true
    ? never
    : Extent extends "some"
      ? Sometimes
      : C["kind"] extends "opaque"
        ? Sometimes
        : [C["member"]] extends [T]
          ? Always
          : Sometimes;

/** The values of a case that are of type `T`. */
export type Overlap<C extends Case, T, Member = C["member"]> = unknown extends T
  ? Member
  : unknown extends Member
    ? T
    : C["kind"] extends "opaque"
      ? Member & T
      : T extends Primitive
        ? Member extends T
          ? Member
          : Member extends Primitive
            ? Member & T
            : never
        : Member extends Primitive
          ? never
          : [Member, object] extends [TypeWords["function"], T]
            ? never
            : Member extends T
              ? Member
              : T extends Member
                ? T
                : never;

type AskFields<C extends Case, Keys extends List, Parts> = C["kind"] extends "leaf" | "absent"
  ? never
  : Answer<
      { [Index in keyof Keys]: Check<`.${Keys[Index] & string}`, Parts[Index & keyof Parts]> },
      C["kind"] extends "opaque" ? false : true
    >;

/** Arguments are read by position whatever their number, unless patterns follow a `..`. */
type AskArguments<L, Parts extends List, IsSure> = Parts extends [...infer Written, Rest]
  ? Answer<ByIndex<Written>, IsSure>
  : HasRest<Parts> extends true
    ? AskElements<L, Parts, IsSure>
    : Answer<ByIndex<Parts>, IsSure>;

type ByIndex<Parts extends List> = { [Index in keyof Parts]: Check<Index, Parts[Index]> };

type AskElements<L, Parts extends List, IsSure> = L extends List
  ? IsFixed<L> extends true
    ? WithKeys<Elements<{ [Index in keyof L]: Index }, Parts>, Parts, IsSure>
    : WithKeys<
        IsNever<Elements<L, Parts>> extends true ? never : [],
        Parts,
        Parts extends [Rest] ? IsSure : false
      >
  : never;

type WithKeys<Indexes, Parts extends List, IsSure> = Indexes extends List
  ? Answer<
      {
        [Index in keyof Parts]: Check<
          Indexes extends Record<Index, infer Fixed extends string> ? Fixed : Among<Parts, Index>,
          Parts[Index]
        >;
      },
      IsSure
    >
  : never;

/** One failing check is enough. That cannot be said of several answers at once. */
type Negated<Answers> = [Answers] extends [never]
  ? Always
  : Always extends Answers
    ? never
    : [Answers, IsUnion<Answers>] extends [Answer<infer Checks extends Check[], true>, false]
      ? Failing<Checks[number]>
      : Sometimes;

type Failing<Checks> =
  Checks extends Check<infer Key, infer Node>
    ? [Node] extends [Anything]
      ? never
      : Answer<[Check<Key, Not<Node>>], true>
    : never;

/** The answers of `Ask` whose checks can all pass. */
export type Possible<C extends Case, Node, Answers = Ask<C, Node>> = Answers extends Answer
  ? false extends CanPass<C, Answers["checks"][number]>
    ? never
    : Answers
  : never;

type CanPass<C extends Case, Checks> = Checks extends Check
  ? [Checks["node"]] extends [Anything]
    ? true
    : CanMatch<ValuesAt<C, Checks["key"]>, Checks["node"]>
  : never;

export type CanMatch<T, Node> =
  IsNever<Node extends unknown ? Matching<Candidates<T, Node>, Node> : never> extends true
    ? false
    : true;

/** Those of `Cases` that `Node` can match. */
export type Matching<Cases, Node> = Cases extends Case
  ? IsNever<Possible<Cases, Node>> extends true
    ? never
    : Cases
  : never;
