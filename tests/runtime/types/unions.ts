// What the steps of a chain add up to, when each has an error enum of its own.
import {
  type Arms,
  asyncMatch,
  Enum,
  type EnumType,
  Err,
  ifLet,
  match,
  Ok,
  type OptionValue,
  type ResultValue,
  revive,
  toPlain,
} from "rusty-enum";
import { type Exactly, invariant, typeOf } from "./expect.js";

interface Net {
  Timeout: number;
  Offline: null;
}
interface Auth {
  Denied: string;
}
declare const e: EnumType<Net> | EnumType<Auth>;
const plain = toPlain(e);
const pending = Promise.resolve(e);

typeOf(
  e.match({ Timeout: (ms) => ms, Offline: () => 0, Denied: (who) => who.length }),
).is<number>();
typeOf(
  match(e, { Timeout: (ms) => ms, Offline: () => 0, Denied: (who) => who.length }),
).is<number>();
typeOf(
  match(plain, { Timeout: (ms) => ms, Offline: () => 0, Denied: (s) => s.length }),
).is<number>();
typeOf(
  asyncMatch(pending, { Timeout: (ms) => ms, Offline: () => 0, Denied: async (s) => s.length }),
).is<Promise<number>>();
typeOf(e.match({ Denied: (who) => who, _: () => "" })).is<string>();
typeOf(match(e, { Denied: (who) => who, _: () => "" })).is<string>();
typeOf(match<Net | Auth, number | string>(e, { Denied: (who) => who, _: () => 0 })).is<
  number | string
>();
typeOf(ifLet(e, "Denied", (who) => who)).is<string | null>();
typeOf(ifLet(plain, "Timeout", (ms) => ms)).is<number | null>();
typeOf(revive(plain)).is<typeof e>();
if (e._variant === "Denied") typeOf(e._data).is<string>();
// @ts-expect-error no arms
match(e, {});
// @ts-expect-error no arms
match(plain, {});
// @ts-expect-error no arms
asyncMatch(pending, {});
// @ts-expect-error one enum's arms are missing
match(e, { Timeout: () => 0, Offline: () => 0 });
// @ts-expect-error one enum's arms are missing
e.match({ Denied: () => 0 });
// @ts-expect-error misspelt beside `_`
match(e, { Deneid: () => 0, _: () => 0 });
// @ts-expect-error no such variant
ifLet(e, "Late", () => 0);
// @ts-expect-error different types
match(e, { Timeout: (ms) => ms, Offline: () => 0, Denied: (who) => who });

const shared: Arms<Net | Auth, number> = { Timeout: (ms) => ms, Offline: () => 0, Denied: () => 1 };
typeOf([match(e, shared), e.match(shared)]).is<number[]>();
// @ts-expect-error an arm is missing
export const partial: Arms<Net | Auth, number> = { Denied: () => 1 };

// A variant that two members share gets the payload of either
interface Disk {
  Timeout: string;
  Offline: null;
  Full: [used: number, size: number];
}
declare const both: EnumType<Net> | EnumType<Disk>;
match(both, {
  Timeout: (after) => typeOf(after).is<number | string>(),
  Offline: () => {},
  Full: (used, size) => typeOf([used, size]).is<number[]>(),
});
both.match({
  Timeout: (after) => typeOf(after).is<number | string>(),
  Offline: () => {},
  Full: (used, size) => typeOf([used, size]).is<number[]>(),
});
match(toPlain(both), { Timeout: (after) => typeOf(after).is<number | string>(), _: () => {} });
typeOf(ifLet(both, "Timeout", (after) => after)).is<number | string | null>();
// @ts-expect-error it may be a string
match(both, { Timeout: (ms: number) => ms, _: () => 0 });
// @ts-expect-error it may be a string
both.match({ Timeout: (ms: number) => ms, _: () => 0 });

// Also when they take different numbers of arguments
declare const uneven:
  | EnumType<{ At: null }>
  | EnumType<{ At: number }>
  | EnumType<{ At: [string, string] }>;
match(uneven, { At: () => 0 });
match(uneven, { At: (...args) => typeOf(args).is<[] | [number] | [string, string]>() });
uneven.match({ At: () => 0 });
// @ts-expect-error the argument may be missing
uneven.match({ At: (first: number | string) => 0 });
typeOf(ifLet(uneven, "At", (data) => data)).is<undefined | number | [string, string] | null>();

// Members of any origin
declare const mixed:
  | ResultValue<number, string>
  | OptionValue<boolean>
  | EnumType<Disk>
  | { _variant: "Own"; _data: Date };
match(mixed, {
  Ok: (n) => typeOf(n).is<number>(),
  Some: (flag) => typeOf(flag).is<boolean>(),
  Full: (used, size) => typeOf([used, size]).is<number[]>(),
  Own: (date) => typeOf(date).is<Date>(),
  _: () => {},
});
// @ts-expect-error the Option's arms are missing
match(mixed as ResultValue<1, 2> | OptionValue<3>, { Ok: () => 0, Err: () => 0 });

export function generic<T>(value: EnumType<{ Got: [T] }> | EnumType<Auth>, fallback: T) {
  invariant(match(value, { Got: (got) => got, Denied: () => fallback })) satisfies Exactly<T>;
}

// Along a chain
declare const connect: () => ResultValue<number, EnumType<Net>>;
export const failure = connect()
  .andThen((id) => (id ? Ok(id) : Err(Enum<Auth>().Denied("ada"))))
  .unwrapErr();
typeOf(failure).is<typeof e>();
