// What a pattern asks of one case of a type. Bindings, narrowing and exhaustiveness all build on it.
import type { IsUnion, Known } from "../../enum/types/generic.js";
import type { Absent, Candidates, Case, FieldOf, Primitive } from "./cases.js";
import type { At, Elements, HasRest, IsFixed, List } from "./lists.js";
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

/** A part of the value must match `Node`. `Key` is an index, or a dot and a field's name. */
export interface Check<Key = unknown, T = unknown, Node = unknown, IsThere = unknown> {
  key: Key;
  type: T;
  node: Node;
  isThere: IsThere;
}

/** The values that a check meets. */
export type Checked<C extends Check> =
  Known<C["type"], C["key"]> | (false extends C["isThere"] ? Absent : never);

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
                ? Negated<Possible<Ask<C, Inner>>>
                : never;

type AskType<C extends Case, T, Extent> = [Overlap<C, T>] extends [never]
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
      { [Index in keyof Keys]: FieldCheck<C, Keys[Index] & string, Parts[Index & keyof Parts]> },
      C["kind"] extends "opaque" ? false : true
    >;

type FieldCheck<C extends Case, Key extends string, Node> = C["kind"] extends "opaque"
  ? Check<`.${Key}`, (C["elements"] & List)[number], Node, boolean>
  : FieldOf<C["member"], Key> extends [infer T, infer IsThere]
    ? Check<`.${Key}`, T, Node, IsThere>
    : never;

/** Arguments are read by position whatever their number, unless patterns follow a `..`. */
type AskArguments<L, Parts extends List, IsSure> = Parts extends [...infer Written, Rest]
  ? Answer<ByPosition<L, Written>, IsSure>
  : HasRest<Parts> extends true
    ? AskElements<L, Parts, IsSure>
    : Answer<ByPosition<L, Parts>, IsSure>;

type ByPosition<L, Parts extends List> = {
  [Index in keyof Parts]: L extends List
    ? Check<
        Index,
        At<L, Index>,
        Parts[Index],
        Index extends keyof L ? true : number extends L["length"] ? boolean : false
      >
    : never;
};

type AskElements<L, Parts extends List, IsSure> = L extends List
  ? IsFixed<L> extends true
    ? Zipped<Elements<{ [Index in keyof L]: Index }, Parts>, Elements<L, Parts>, Parts, IsSure>
    : Zipped<Parts, Elements<L, Parts>, Parts, Parts extends [Rest] ? IsSure : false>
  : never;

type Zipped<Keys, Types, Parts extends List, IsSure> = Types extends List
  ? Answer<
      {
        [Index in keyof Parts]: Check<
          Keys[Index & keyof Keys] extends infer Key extends string ? Key : "..",
          Types[Index & keyof Types],
          Parts[Index],
          true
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
  Checks extends Check<infer Key, infer T, infer Node, infer IsThere>
    ? Answer<[Check<Key, T, Not<Node>, IsThere>], true>
    : never;

/** The answers whose checks can all pass. */
export type Possible<Answers> = Answers extends Answer
  ? false extends CanPass<Answers["checks"][number]>
    ? never
    : Answers
  : never;

type CanPass<Checks> = Checks extends Check
  ? [Checks["node"]] extends [Anything]
    ? true
    : CanMatch<Checked<Checks>, Checks["node"]>
  : never;

export type CanMatch<T, Node> = [Possible<Answers<T, Node>>] extends [never] ? false : true;

/** The answers for all the cases of `T`. */
export type Answers<T, Node> = Node extends unknown ? AskEach<Candidates<T, Node>, Node> : never;
export type AskEach<Cases, Node> = Cases extends Case ? Ask<Cases, Node> : never;
