import {
  type EnumType,
  Err,
  ifLet,
  match,
  Ok,
  type Option,
  type Plain,
  type Result,
  revive,
  toPlain,
} from "rusty-enum";
import { type Job, job, type Tree } from "./enums.js";
import { typeOf } from "./expect.js";

export const plain = toPlain(job);
typeOf(plain).is<Plain<EnumType<Job>>>();
typeOf(revive(plain)).is<EnumType<Job>>();
typeOf(revive(job)).is<EnumType<Job>>();
typeOf(revive(JSON.parse("{}"))).is<any>();
typeOf(revive(job as unknown)).is<unknown>();
if (plain._variant === "Span") typeOf(plain._data).is<[number, number]>();
typeOf(match(plain, { Span: (from, to) => to - from, _: () => 0 })).is<number>();
typeOf(ifLet(plain, "Batch", (items) => items)).is<string[] | null>();
export const written: Plain<EnumType<Job>>[] = [
  { _variant: "Idle" },
  { _variant: "Log", _data: "x" },
  { _variant: "Span", _data: [1, 2], _arity: 2 },
];
// @ts-expect-error an arm is missing
match(plain, { Idle: () => 0 });
// @ts-expect-error a plain form has no methods
plain.match({ _: () => 0 });
// @ts-expect-error a plain form has no methods
plain.isIdle();
// @ts-expect-error toPlain is missing
export const forgotten: Plain<EnumType<Job>> = job;
// @ts-expect-error revive is missing
export const lifeless: EnumType<Job> = plain;
// @ts-expect-error the payload is missing
export const empty: Plain<EnumType<Job>> = { _variant: "Log" };

// Deep, in payloads and in containers
declare class Money {
  protected cents: number;
  format(): string;
}
type Saved = EnumType<Result<{ jobs: EnumType<Job>[]; at: Date }, EnumType<Option<Error>>>>;
interface State {
  saved: Saved;
  pair: readonly [Saved, number];
  price: Money;
  seen: Map<string, Saved>;
  note?: string;
}
declare const state: State;
const sent = toPlain(state);
typeOf(sent.price).is<Money>();
typeOf(sent.seen).is<Map<string, Saved>>();
typeOf(sent.pair).is<readonly [Plain<Saved>, number]>();
match(sent.saved, {
  Ok: ({ jobs, at }) => {
    typeOf(jobs).is<Plain<EnumType<Job>>[]>();
    typeOf(at).is<Date>();
  },
  Err: (inner) => match(inner, { Some: (error) => typeOf(error).is<Error>(), None: () => {} }),
});
typeOf(revive(sent).saved).is<Saved>();
export const back: State = revive(sent);

// A plain form is as covariant as its value
declare const narrow: EnumType<Result<number, never>>;
export const widened: Plain<EnumType<Result<number | null, string>>> = toPlain(narrow);

// Recursive
declare const tree: EnumType<Tree<number>>;
const sum = (node: Plain<typeof tree>): number =>
  match(node, { Leaf: (n) => n, Fork: (left, right) => sum(left) + sum(right), _: () => 0 });
sum(toPlain(tree));
type Json = string | number | null | Json[] | { [key: string]: Json };
declare const json: EnumType<Option<Json>>;
typeOf(revive(toPlain(json))).is<typeof json>();

// A server action with several returns
const save = async (id: number) => {
  if (id < 0) return toPlain(Err("negative"));
  return toPlain(Ok({ id }));
};
typeOf(match(await save(1), { Ok: ({ id }) => id, Err: (text) => text.length })).is<number>();
typeOf(revive(await save(1)).map(({ id }) => id)).is<EnumType<Result<number, string>>>();

// @ts-expect-error without `_arity` the arm would get one array
export const unmarked: Plain<EnumType<Job>> = { _variant: "Span", _data: [1, 2] };

// What is plain already stays as it is
typeOf(toPlain({ plain }).plain).is<typeof plain>();
typeOf(revive(toPlain({ plain })).plain).is<EnumType<Job>>();

// A wrapper for any server action
export function called<T, E>(answer: Plain<EnumType<Result<T, E>>>): EnumType<Result<T, E>> {
  match(answer, { Ok: (value): Plain<T> | null => value, Err: () => null });
  return revive(answer);
}
export const served = <T, E>(result: EnumType<Result<T, E>>): Plain<typeof result> =>
  toPlain(result);
export const found = <T>(answer: Plain<EnumType<Option<T>>>): EnumType<Option<T>> => revive(answer);
