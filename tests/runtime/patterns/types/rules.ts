import {
  type AnyEnum,
  Enum,
  type EnumType,
  Err,
  matchPattern,
  None,
  Ok,
  type OptionValue,
  type Plain,
  type ResultValue,
  Some,
} from "rusty-enum";
import { type Exactly, invariant, typeOf } from "../../types/expect.js";

interface State {
  Idle: null;
  Loading: string;
}
interface Event {
  Fetch: string;
  Cancel: null;
}
type Failure = EnumType<{ NotFound: null; Http: [number, string] }>;
const State = Enum<State>();
declare const found: ResultValue<OptionValue<{ name: string }>, Failure>;

export const name = matchPattern(found, {
  "Ok(Some(user))": (user) => user.name,
  "Ok(None) | Err(NotFound)": () => "nobody",
  "Err(Http(404, _))": () => "gone",
  "Err(other)": (other) => {
    typeOf(other).is<Failure>();
    return `${other}`;
  },
});
typeOf(name).is<string>();

export const next = (state: EnumType<State>, event: EnumType<Event>) =>
  matchPattern([state, event], {
    "(Idle, Fetch(url))": (url) => State.Loading(url),
    "(Loading(_), Cancel)": () => State.Idle(),
    _: () => state,
  });
typeOf(next).is<(state: EnumType<State>, event: EnumType<Event>) => EnumType<State>>();

// The result is the union of the arms' results.
const halved = matchPattern(found, { "Ok(Some(user))": (user) => Ok(user.name), _: () => Err(0) });
typeOf(halved).is<ResultValue<string, number>>();
export const optional: OptionValue<string> = matchPattern(found, {
  "Ok(Some(user))": (user) => Some(user.name),
  _: () => None(),
});
const either = matchPattern(found, { Ok: (): string | number => 1, Err: () => "none" });
typeOf(either).is<string | number>();
const mixed = matchPattern(found, { Ok: () => 1, "Err(NotFound)": () => null, _: () => "none" });
typeOf(mixed).is<string | number | null>();
const errors = matchPattern(found, { Ok: () => Err("a" as const), Err: () => Err("b" as const) });
typeOf(errors).is<ResultValue<never, "a" | "b">>();
const saved = matchPattern(found, {
  "Ok(x)": async (x) => Ok([x.isSome()]),
  Err: async () => Err(0),
});
typeOf(saved).is<Promise<ResultValue<boolean[], number>>>();
const listed = matchPattern(found, { "Ok(Some(user))": (user) => [user.name], _: () => [] });
typeOf(listed).is<string[]>();
const kept = matchPattern(found, { Ok: () => "a" as const, Err: () => "b" as const });
typeOf(kept).is<"a" | "b">();
const widened = matchPattern(found, { Ok: () => "a", Err: () => "b" });
typeOf(widened).is<string>();
const named = matchPattern<boolean, "true" | "false", 1 | 2>(true, {
  true: () => 1,
  false: () => 2,
});
typeOf(named).is<1 | 2>();
// @ts-expect-error a type argument is a rule
matchPattern<boolean, "_", 1 | 2>(true, { _: () => 3 });

// A declared type guides the arms, and is no rule where it comes from `??` or `as`.
type Screen = { status: "busy" | "idle"; pair: [number, string]; show: (n: number) => string };
export const screen = (old: Screen): Screen =>
  matchPattern(found, {
    "Ok(Some(user))": (user) => ({
      status: "busy",
      pair: [1, user.name],
      show: (n) => n.toFixed(),
    }),
    _: () => ({ ...old, status: "idle" }),
  });
export const failed = async (): Promise<ResultValue<number, { kind: "lost" }>> =>
  matchPattern(found, { "Ok(_x)": async (_x) => Ok(1), Err: async () => Err({ kind: "lost" }) });
export const fallback = (given?: string) =>
  given ?? matchPattern(found, { "Ok(x)": (x) => x.isSome(), Err: () => 0 });
typeOf(fallback()).is<string | number | boolean>();
// @ts-expect-error an arm does not fit
export const unfit: string = matchPattern(found, { Ok: () => 1, Err: () => "none" });
// @ts-expect-error the pattern binds one name
matchPattern(found, { "Ok(a)": (_a, _b) => 0, _: () => 0 });
// @ts-expect-error the parameter is of another type
matchPattern(found, { "Ok(Some(a))": (_a: number) => 0, _: () => 0 });
// @ts-expect-error no arm at all
matchPattern(found, {});
const later = matchPattern(found, {
  "Ok(Some(user))": async ({ name }) => name,
  _: async () => "",
});
typeOf(later).is<Promise<string>>();
matchPattern(found, {
  "Err(Http(status, _))"(status) {
    typeOf(status).is<number>();
  },
  _() {},
});

// Payloads may be type parameters.
export function flatten<T, E>(nested: ResultValue<OptionValue<T>, E>, fallback: T): T {
  return matchPattern(nested, {
    "Ok(Some(value))": (value) => {
      invariant(value) satisfies Exactly<T>;
      return value;
    },
    "Ok(None) | Err(_)": () => fallback,
  });
}
export const zip = <A, B>(a: OptionValue<A>, b: OptionValue<B>): OptionValue<[A, B]> =>
  matchPattern([a, b], {
    "(Some(a), Some(b))": (a, b) => Some<[A, B]>([a, b]),
    "(None, _) | (_, None)": () => None(),
  });
export const when = <T>(flag: boolean, value: T): T | null =>
  matchPattern([flag, value], { "(true, value)": (value) => value, "(false, _)": () => null });
interface Box<T> {
  Empty: null;
  Full: [T, number];
}
export const open = <T>(box: EnumType<Box<T>>): T[] =>
  matchPattern(box, { "Full(item, _)": (item) => [item], Empty: () => [] });

export const bounded = <E extends Failure>(result: ResultValue<number, E>): string =>
  matchPattern(result, {
    "Err(Http(status, body))": (status, body) => status.toFixed() + body.trim(),
    "Err(error @ NotFound)": (error) => (error satisfies E)._variant,
    _: () => "",
  });
export const orElse = <T>(value: T | null, fallback: T): T =>
  matchPattern(value, { null: () => fallback, present: (present) => present });

// A union of enums, as two steps of a chain add up to.
declare const several: ResultValue<
  number,
  Failure | EnumType<{ Denied: string; Http: [boolean, string] }>
>;
matchPattern(several, {
  "Ok | Err(NotFound)": () => {},
  "Err(Denied(why))": (why) => typeOf(why).is<string>(),
  "Err(Http(status, _))": (status) => typeOf(status).is<number | boolean>(),
});
// @ts-expect-error Err(Denied) is missing
matchPattern(several, { "Ok | Err(NotFound | Http)": () => {} });

// Plain forms, with plain forms inside, and unions written by hand.
declare const plain: Plain<typeof found>;
matchPattern(plain, {
  "Ok(Some(_) | None)": () => {},
  "Err(failure)": (failure) => typeOf(failure).is<Plain<Failure>>(),
});
// @ts-expect-error Ok(None) is missing
matchPattern(plain, { "Ok(Some(_)) | Err": () => {} });
declare const byHand: { _variant: "On"; _data: boolean } | { _variant: "Off" | "Broken" };
matchPattern(byHand, { "On(true)": () => 2, "On(false) | Off | Broken": () => 0 });
// @ts-expect-error Broken is missing
matchPattern(byHand, { "On | Off": () => 0 });

// A narrowed subject needs only what is left.
if (found.isOk()) matchPattern(found, { "Ok(Some(_))": () => 1, "Ok(None)": () => 0 });
if (found.isOk()) matchPattern(found, { Ok: () => 1, Err: () => 0 });
export const narrowed = (failure: Failure) =>
  failure.isHttp() ||
  matchPattern(failure, { NotFound: () => 0, "Http(n, _)": (n) => n.toFixed() });

interface Tree {
  Leaf: number;
  Node: [EnumType<Tree>, EnumType<Tree>];
}
export const sum = (tree: EnumType<Tree>): number =>
  matchPattern(tree, {
    "Leaf(n)": (n) => n,
    "Node(Leaf(0), rest) | Node(rest, Leaf(0))": (rest) => sum(rest),
    "Node(left, right)": (left, right) => sum(left) + sum(right),
  });

declare const numbered: EnumType<{ Span: [from: number, ...more: string[]] }>;
matchPattern(numbered, {
  "Span(0, _, third)": (third) => typeOf(third).is<string | undefined>(),
  "Span(from)": (from) => typeOf(from).is<number>(),
});

declare const paired: EnumType<{ Cell: ["n", number] | ["s", string] }>;
matchPattern(paired, {
  "Cell('n', n)": (n) => typeOf(n).is<number>(),
  "Cell('s', text)": (text) => typeOf(text).is<string>(),
});

// Subjects that say little.
declare const anything: any;
declare const something: unknown;
declare const someEnum: AnyEnum;
declare const holdsAny: OptionValue<any>;
matchPattern(anything, { "Ok((a, 1))": (a) => typeOf(a).is<any>() });
matchPattern(holdsAny, { "Some(Ok(a))": (a) => typeOf(a).is<any>(), None: () => {} });
matchPattern(something, { "Ok((a, 1))": (a) => typeOf(a).is<unknown>(), _: () => {} });
matchPattern(someEnum, { "Span(_, to)": (to) => typeOf(to).is<unknown>(), _: () => {} });
// @ts-expect-error `unknown` is never covered
matchPattern(something, { "Ok | Err": () => {} });
// @ts-expect-error nor is every enum
matchPattern(someEnum, { "Ok | Err": () => {} });
declare const computed: string;
matchPattern(found, { [computed]: (_first, _second) => 0, _: () => 1 });

// Literals.
enum Level {
  Low,
  High,
}
enum Colour {
  Red = "red",
  Blue = "blue",
}
declare const level: Level, colour: Colour, id: string & { brand: "id" }, list: number[];
declare const done: ResultValue<void, "late" | 404>;
matchPattern([level, colour], { "(0, 'red' | 'blue')": () => 0, "(1, _)": () => 1 });
matchPattern(id, { "'root'": () => 0, _: () => 1 });
matchPattern(done, { "Ok(undefined)": () => 0, "Err('late' | 404)": () => 1 });
// @ts-expect-error no list of literals covers a string
matchPattern(id, { "'root'": () => 0 });
// @ts-expect-error nor a list of lengths an array
matchPattern(list, { "() | (_,) | (_, _)": () => 0 });
// @ts-expect-error objects reorder integer keys
matchPattern(list.length, { 0: () => 0, _: () => 1 });

export const alias = matchPattern;
