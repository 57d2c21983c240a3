import type { AsyncArm, ErrArm, ErrOut, Joined, Probed } from "../../enum/types/outcome.js";
import type { Bind, Binding } from "./bind.js";
import type { Missing } from "./missing.js";
import type { Parse, Problem } from "./parse.js";

/** What an arm must be when its pattern is wrong. No function is one, so the message shows. */
export interface PatternError<Message> {
  // biome-ignore lint/suspicious/noExplicitAny: spares the arm's own code further errors
  (...bindings: any[]): unknown;
  readonly "~mistake": Message;
}

type Key = string | number;

type Arm<V, Pattern extends Key, R> = string extends Pattern
  ? // biome-ignore lint/suspicious/noExplicitAny: a computed key says nothing of its bindings
    (...bindings: any[]) => R
  : Parse<Pattern> extends { node: infer Node; names: infer Names }
    ? Checked<Bind<V, Node>, Names, R>
    : PatternError<MessageOf<Parse<Pattern>>>;

type Checked<Found, Names, R> = [MessageOf<Found>] extends [never]
  ? (...bindings: Extract<{ [Index in keyof Names]: TypeOf<Found, Names[Index]> }, unknown[]>) => R
  : PatternError<MessageOf<Found>>;

type MessageOf<Found> = Found extends Problem<infer Message> ? Message : never;
type TypeOf<Found, Name> = Found extends Binding<Name, infer T> ? T : never;

type NodeOf<Pattern extends Key> = Pattern extends unknown
  ? Parse<Pattern> extends { node: infer Node }
    ? Node
    : ["anything", "_"]
  : never;

type Uncovered<V, K extends Key> = string extends K ? never : Missing<V, NodeOf<K>>;

// A case that is not covered becomes a key that is required. It is part of the one mapped type,
// because TypeScript 5.4 gives parameters no type through an intersection.
export type MatchPattern = <
  const V,
  K extends Key,
  R,
  E = never,
  Seen = false,
  Later = never,
  LaterE = never,
  LaterSeen = false,
  Names extends never = never,
>(
  value: V,
  arms: Probed<
    {
      [P in K | NoInfer<Uncovered<V, K> & string>]: Arm<
        V,
        P,
        R | ErrArm<E, Seen> | AsyncArm<R, Later, LaterE, LaterSeen>
      >;
    },
    Names,
    Later,
    LaterE,
    LaterSeen
  >,
) => Joined<R, Later, LaterE, LaterSeen> | ErrOut<E, Seen>;
