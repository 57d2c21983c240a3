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

// Arms agree as they do in `match`, and one arm's annotation names their union.
const halved = matchPattern(found, { "Ok(Some(user))": (user) => Ok(user.name), _: () => Err(0) });
typeOf(halved).is<ResultValue<string, number>>();
export const optional: OptionValue<string> = matchPattern(found, {
  "Ok(Some(user))": (user) => Some(user.name),
  _: () => None(),
});
const either = matchPattern(found, { Ok: (): string | number => 1, Err: () => "none" });
typeOf(either).is<string | number>();
// @ts-expect-error the arms disagree
matchPattern(found, { Ok: () => 1, Err: () => "none" });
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
matchPattern(found, { [computed]: () => 0 });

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
