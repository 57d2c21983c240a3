import type {
  IsGeneric,
  IsNever,
  IsUnion,
  IsWide,
  Known,
  Lookup,
  Or,
} from "../../enum/types/generic.js";
import type { Declared, Returned } from "../../enum/types/outcome.js";
import type { Counted, Guided, Inferring } from "../../enum/types/signature.js";
import type { CanMatch } from "./ask.js";
import type { Bind, Binding, Mismatch, TypeOf, Unquoted, UnquotedMessage } from "./bind.js";
import type { List } from "./lists.js";
import type { Missing, Remainder } from "./missing.js";
import type { Narrow } from "./narrow.js";
import type { Anything, Not, Pattern, Problem } from "./nodes.js";
import type { GuardForm, Parse } from "./parse.js";

export type MatchPattern = <
  const V,
  K extends Key,
  R = unknown,
  E = never,
  Seen = false,
  Later = never,
  LaterE = never,
  LaterSeen = false,
  Wait = never,
  A = Declared<R, E, Seen, Later, LaterE, LaterSeen>,
  Bound = unknown,
  const C = unknown,
>(
  value: V,
  arms: Inferring<
    PatternArms<
      V,
      K,
      C,
      Guided<R, Counted<A, Bound, unknown, Wait>>,
      Counted<A, Bound, unknown, Wait>
    >,
    A,
    K,
    Bound,
    Wait,
    { [P in K]: Hint<V, Parse<P, unknown>> }
  >,
  constants?: C & object,
) => Returned<R, Counted<A, Bound, unknown, Wait>>;

type Key = string | number;

/** Gives the bindings' types to an arm that a generic call makes, such as `once((text) => …)`. */
type Hint<V, Parsed> =
  Parsed extends Pattern<infer Node, infer Names, false>
    ? Taking<Bind<V, Node>, Names, unknown>
    : never;

// biome-ignore lint/suspicious/noExplicitAny: spares the arm's own code further errors
type LooseArm<R> = (...bindings: any[]) => R;
type LoosePair<R> = readonly [guard: LooseArm<unknown>, arm: LooseArm<R>];

/** What an arm must be when its pattern is wrong. No function is one, so the message shows. */
export interface PatternError<Message> extends LooseArm<unknown> {
  readonly "~mistake": Message;
  readonly [inPair: number]: LooseArm<unknown>;
}

/** A case that is not covered becomes a key that is required. A computed key covers nothing. */
export type PatternArms<V, K extends Key, C, R, A> =
  true extends IsWide<K>
    ? { [computed: string]: LooseArm<R> | LoosePair<R>; _: () => R }
    : {
        [P in K | (Missing<V, NodesOf<K, C>> & string)]: Arm<
          V,
          K,
          C,
          R,
          P,
          Parse<P, C>,
          Lookup<A, P>
        >;
      };

/** What the unguarded arms cover. A malformed one covers all, so that it is the only error. */
type NodesOf<K extends Key, C> = K extends unknown
  ? Parse<K, C> extends Pattern<infer Node, unknown, infer IsGuarded>
    ? IsGuarded extends true
      ? never
      : Node
    : Anything
  : never;

/** `Written` is the arm as far as it has been inferred. */
type Arm<V, K extends Key, C, R, P, Parsed, Written> =
  Parsed extends Pattern<infer Node, infer Names, infer IsGuarded>
    ? IsGuarded extends true
      ? Unless<
          Mistakes<V, Node>,
          readonly [
            guard: Taking<Bind<V, Node>, Names, unknown>,
            arm: Taking<Proven<Bind<V, Node>, Names, GuardOf<Written>>, Names, R>,
          ]
        >
      : P extends K
        ? Unless<
            Mistakes<V, Node> | Twins<V, K, C, P, Node> | NeedlessPair<Written>,
            Taking<
              [Node] extends [Anything]
                ? CatchAll<V, Names, Exclude<NodesOf<K, C>, Anything>>
                : Bind<V, Node>,
              Names,
              R
            >
          >
        : () => R
    : PatternError<(Parsed & Problem)["problem"]>;

type NeedlessPair<Written> = 0 extends 1 & Written
  ? never
  : Written extends List
    ? `A pair needs an if. ${GuardForm}`
    : never;

type GuardOf<Written> = Written extends readonly [infer Guard, unknown] ? Guard : Written;

// biome-ignore lint/suspicious/noExplicitAny: a predicate's type must fit its parameter
type Predicate<T> = (first: any, ...others: never[]) => first is T;

/** A guard that is a type predicate narrows the first binding. */
type Proven<Found, Names, Guard> = [Guard] extends [never]
  ? Found
  : [Names, Guard] extends [[infer First, ...unknown[]], Predicate<infer T>]
    ? Exclude<Found, Binding<First, unknown>> | Binding<First, Within<TypeOf<Found, First>, T>>
    : Found;

/** As TypeScript narrows: to the members that fit, or else to an intersection. */
type Within<Value, T> =
  IsNever<Known<Fitting<Value, T>, T>> extends true ? Value & T : Fitting<Value, T>;
type Fitting<Value, T> = Value extends T ? Value : Extract<T, Value>;

type Unless<Message, Otherwise> = [Message] extends [never] ? Otherwise : PatternError<Message>;

type Taking<Found, Names, R> = {
  [Index in keyof Names]: TypeOf<Found, Names[Index]>;
} extends infer Types extends unknown[]
  ? (...bindings: Types) => R
  : never;

/** If the other arms leave nothing, it is there for data that defies its type, and keeps that type. */
type CatchAll<V, Names, Nodes> = Names extends [infer Name]
  ? Binding<
      Name,
      IsGeneric<V, Name> extends true ? Narrow<V, Not<Nodes>> : Or<Remainder<V, Nodes>, V>
    >
  : never;

type Mistakes<V, Node> =
  | Extract<Bind<V, Node>, Problem>["problem"]
  | (IsNever<Extract<Bind<V, Node>, Mismatch>> extends true
      ? never
      : CanMatch<Known<V, Node>, Node> extends true
        ? never
        : Extract<Bind<V, Node>, Mismatch>["mismatch"]);

/** Of two arms that differ only in their names, one never runs. */
type Twins<V, K extends Key, C, P, Node> =
  IsNever<Extract<Bind<V, Node>, Unquoted>> extends true
    ? P extends CatchAlls<K, C>
      ? true extends IsUnion<CatchAlls<K, C>>
        ? `Two arms match everything, ${P} and ${Exclude<CatchAlls<K, C>, P>}: quote a string, or pass a constant in the third argument`
        : never
      : never
    : IsNever<Extract<NodesOf<Exclude<K, P>, C>, Nameless<Node>>> extends true
      ? never
      : UnquotedMessage<Extract<Bind<V, Node>, Unquoted>["unquoted"]>;

/** The keys that are one bare name. Brackets show that it is meant as a pattern. */
type CatchAlls<K extends Key, C> = K extends `${string}(${string}`
  ? never
  : Parse<K, C> extends Pattern<Anything, unknown, false>
    ? K
    : never;

type Nameless<Node> = Node extends Anything
  ? Anything
  : Node extends { parts: List }
    ? Omit<Node, "parts"> & { parts: EachNameless<Node["parts"]> }
    : Node;
type EachNameless<Parts> = { [Index in keyof Parts]: Nameless<Parts[Index]> };
