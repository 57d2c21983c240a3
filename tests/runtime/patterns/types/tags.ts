import { Err, matchTag, Ok, type ResultValue } from "rusty-enum";
import { typeOf } from "../../types/expect.js";

type Logged = { type: "log"; text: string };
type Idled = { type: "idle" };
type Moved = { type: "move"; x: number };
export type Action = Logged | Idled | Moved;
declare const action: Action;

export const mixed = matchTag(action, "type", {
  log: (e) => e.text,
  idle: () => null,
  move: (e) => e.x,
});
typeOf(mixed).is<string | number | null>();
matchTag(action, "type", {
  log: (e) => typeOf(e).is<Logged>(),
  _: (e) => typeOf(e).is<Idled | Moved>(),
});
matchTag(action, "type", { log() {}, idle() {}, move() {}, _: (e) => typeOf(e).is<never>() });
const checked = matchTag(action, "type", { log: (e) => Ok(e.text), _: () => Err(0) });
typeOf(checked).is<ResultValue<string, number>>();
export const reduce = (state: { status: "busy" | "idle"; x: number }): typeof state =>
  matchTag(action, "type", {
    move: ({ x }) => ({ status: "busy", x }),
    _: () => ({ ...state, status: "idle" }),
  });
// @ts-expect-error the arm takes another member
matchTag(action, "type", { log: (e: Moved) => e.x, _: () => 0 });

// The value as its own tag.
enum Role {
  Admin = "admin",
  Guest = "guest",
}
enum Level {
  Low,
  High,
}
declare const role: Role, level: Level, flag: boolean | null, status: number, input: unknown;
matchTag(role, {
  [Role.Admin]: (r) => typeOf(r).is<Role.Admin>(),
  guest: (r) => typeOf(r).is<Role.Guest>(),
});
export const rank: 1 | 2 = matchTag(level, { [Level.Low]: () => 1, [Level.High]: () => 2 });
matchTag(flag, { true: (on) => typeOf(on).is<true>(), _: (off) => typeOf(off).is<false | null>() });
matchTag(status, { 404: (n) => typeOf(n).is<404>(), _: (n) => typeOf(n).is<number>() });
matchTag(input, {
  1: (one) => typeOf(one).is<1 | "1">(),
  _: (other) => typeOf(other).is<unknown>(),
});
// @ts-expect-error a number is never that
matchTag(status, { lost: () => 0, _: () => 0 });
matchTag(role, { [String(status)]: (r) => typeOf(r).is<Role>(), _: () => {} });

// Tags that are missing, wide, or several in one member.
declare const perhaps: Action | { id: 1 } | null;
matchTag(perhaps, "type", {
  undefined: (e) => typeOf(e).is<{ id: 1 } | null>(),
  _: (e) => typeOf(e).is<Action>(),
});
declare const row: { role: Role; kind?: "a"; name: string };
matchTag(row, "role", {
  admin: (r) => r.role satisfies Role.Admin,
  _: (r) => r.role satisfies Role.Guest,
});
matchTag(row, "kind", { a: (r) => r.kind satisfies "a", undefined: (r) => r.name });
matchTag(row, "name", {
  root: (r) => r.name satisfies "root",
  _: (r) => typeOf(r).is<typeof row>(),
});
declare const anything: any;
matchTag(anything, "type", { log: (e) => typeOf(e).is<any>(), _: (e) => typeOf(e).is<any>() });
declare const entry: ["n", number] | ["s", string];
matchTag(entry, 0, { n: ([, n]) => n.toFixed(), s: ([, text]) => text.trim() });

// Type parameters.
type Loaded<T> = { state: "done"; data: T } | { state: "waiting" };
export const dataOf = <T>(loaded: Loaded<T>, fallback: T): T =>
  matchTag(loaded, "state", { done: ({ data }) => data, waiting: () => fallback });
export const textOf = <E extends Action>(event: E): string =>
  matchTag(event, "type", { log: (e) => (e satisfies E).text, _: (e) => e.type });

export const alias = matchTag;
