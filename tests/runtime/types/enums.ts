import {
  type AnyEnum,
  type Arms,
  asyncMatch,
  Enum,
  type EnumPromise,
  type EnumType,
  ifLet,
  isEnum,
  match,
  type Schema,
} from "rusty-enum";
import { type Exactly, invariant, typeOf } from "./expect.js";

export interface Job {
  Idle: null;
  Run: { pid: number };
  Log: string;
  Span: [number, number];
  Batch: string[];
}
export const Job = Enum<Job>();
export const job = Job.Idle();

// Constructors
typeOf(Job.Idle()).is<EnumType<Job>>();
typeOf(Job.Span).is<(from: number, to: number) => EnumType<Job>>();
typeOf(Job.Batch).is<(items: string[]) => EnumType<Job>>();
// @ts-expect-error null takes no argument
Job.Idle(null);
// @ts-expect-error a payload is required
Job.Log();
// @ts-expect-error a tuple takes its elements
Job.Span([1, 2]);
// @ts-expect-error an array is one argument
Job.Batch("a", "b");
// @ts-expect-error no such variant
Job.Stop();
// @ts-expect-error constructors are read-only
Job.Idle = () => job;
// @ts-expect-error reserved
Enum<{ then: null; Idle: null }>();
// @ts-expect-error reserved
Enum<{ _: string; Idle: null }>();

// Payloads stay whole
interface Odd {
  Flag: boolean;
  Either: string | number[];
  Nullable: string | null;
  Anything: any;
  Unknown: unknown;
  Never: never;
  Undefined: undefined;
  Frozen: readonly string[];
  Branded: string[] & { sorted: true };
  Pair: [[number, number]];
  Point: readonly [x: number, y: number];
  Optional: [number, string?];
  Rest: [string, ...number[]];
  Empty: [];
  lower: null;
  404: string;
}
const Odd = Enum<Odd>();
type Made<A extends unknown[]> = (...args: A) => EnumType<Odd>;
typeOf(Odd.Flag).is<Made<[boolean]>>();
typeOf(Odd.Either).is<Made<[string | number[]]>>();
typeOf(Odd.Nullable).is<Made<[string | null]>>();
typeOf(Odd.Anything).is<Made<[any]>>();
typeOf(Odd.Unknown).is<Made<[unknown]>>();
typeOf(Odd.Never).is<Made<[never]>>();
typeOf(Odd.Undefined).is<Made<[undefined]>>();
typeOf(Odd.Frozen).is<Made<[readonly string[]]>>();
typeOf(Odd.Branded).is<Made<[string[] & { sorted: true }]>>();
typeOf(Odd.Pair).is<Made<[[number, number]]>>();
const odd = Odd.Point(1, 2);
if (odd.isFlag()) typeOf(odd._data).is<boolean>();
if (odd.isAnything()) typeOf(odd._data).is<any>();
if (odd.isPair()) typeOf(odd._data).is<[number, number]>();
if (odd.isPoint()) typeOf(odd._data).is<readonly [x: number, y: number]>();
if (odd.isOptional()) typeOf(odd._data).is<number | [number, string?]>();
if (odd.isRest()) typeOf(odd._data).is<string | [string, ...number[]]>();
if (odd.isEmpty()) typeOf(odd._data).is<undefined>();
if (odd.islower()) typeOf(odd._variant).is<"lower">();
if (odd.is404()) typeOf(odd._variant).is<"404">();

// Narrowing
export function narrow(value: EnumType<Job>) {
  if (value._variant === "Span") typeOf(value._data).is<[number, number]>();
  if (value._variant === "Idle") typeOf(value._data).is<undefined>();
  if (value.isRun()) typeOf(value).is<EnumType<Job, "Run">>();
  else typeOf(value._data).is<undefined | string | [number, number] | string[]>();
  // @ts-expect-error no such variant
  value.isStop();
  // @ts-expect-error read-only
  value._variant = "Idle";
  // @ts-expect-error read-only
  value._data = undefined;
  // @ts-expect-error for compilers only
  value.$0;
}
// @ts-expect-error a constructor returns the whole enum
export const run: EnumType<Job, "Run"> = Job.Run({ pid: 1 });
// @ts-expect-error another enum
export const other: EnumType<Job> = Enum<{ Idle: null; Done: null }>().Idle();

// Arms
typeOf(
  job.match({
    Idle: (...none) => typeOf(none).is<[]>(),
    Run: (data) => typeOf(data).is<{ pid: number }>(),
    Log(text) {
      typeOf(text).is<string>();
    },
    Span: (from, to) => typeOf([from, to]).is<number[]>(),
    Batch: (items) => typeOf(items).is<string[]>(),
  }),
).is<void>();
typeOf(job.match({ Log: (text) => text.length, _: () => 0 })).is<number>();
typeOf(match(job, { Span: (from, to) => to - from, _: () => 0 })).is<number>();
typeOf(job.match({ Idle: () => Job.Log("x"), _: () => Job.Idle() })).is<EnumType<Job>>();
typeOf(job.match({ Idle: async () => 1, _: async () => 2 })).is<Promise<number>>();
typeOf(job.match<number | string>({ Log: (text) => text, _: () => 0 })).is<number | string>();
typeOf(match<Job, number | string>(job, { Log: (text) => text, _: () => 0 })).is<number | string>();
export const literal: "a" | "b" = job.match({ Idle: () => "a", _: () => "b" });
typeOf(
  job.match({
    Idle: () => {
      throw new Error("idle");
    },
    _: () => Math.PI,
  }),
).is<number>();
const label: Arms<Job, string> = { Log: (text) => text, _: () => "busy" };
typeOf(match(job, label)).is<string>();
// @ts-expect-error an arm is missing
job.match({ Idle: () => 0, Run: () => 0, Log: () => 0, Span: () => 0 });
// @ts-expect-error an arm is missing
match(job, { Idle: () => 0, Run: () => 0, Log: () => 0, Span: () => 0 });
// @ts-expect-error misspelt beside `_`
job.match({ Lgo: () => 0, _: () => 0 });
// @ts-expect-error misspelt beside `_`
match(job, { Log: (text) => text.length, Rnu: () => 0, _: () => 0 });
// @ts-expect-error `_` gets no argument
job.match({ _: (value: unknown) => 0 });
// @ts-expect-error different types
job.match({ Log: () => 42, _: () => "text" });
// @ts-expect-error different types
match(job, { Log: () => 42, _: () => "text" });
// @ts-expect-error wrong payload
job.match({ Log: (text: number) => 0, _: () => 0 });
// @ts-expect-error no enum
match("Idle", { _: () => 0 });
// @ts-expect-error no enum
match(job as EnumType<Job> | null, { _: () => 0 });

// Variants named like members of Object.prototype
const awkward = Enum<{ toString: number; constructor: null; Other: null }>().toString(1);
typeOf(awkward.match({ toString: (n) => n, constructor: () => 0, Other: () => 0 })).is<number>();

// Values whose schema is not known
typeOf(match(JSON.parse("{}"), { Log: (text) => String(text), _: () => "" })).is<string>();
declare const written: { _variant: "A"; _data: number } | { _variant: "B" };
typeOf(match(written, { A: (n) => n, B: () => 0 })).is<number>();
// @ts-expect-error an arm is missing
match(written, { A: (n) => n });
export function fromOutside(input: unknown) {
  if (!isEnum(input)) return;
  typeOf(input).is<AnyEnum>();
  match(input, { Log: (data) => typeOf(data).is<unknown>(), _: () => {} });
}

// ifLet
typeOf(ifLet(job, "Span", (pair) => pair)).is<[number, number] | null>();
typeOf(ifLet(job, "Run", ({ pid }) => pid)).is<number | null>();
// @ts-expect-error no such variant
ifLet(job, "Stop", () => 0);

// Promises
declare const pending: EnumPromise<Job>;
typeOf(pending).is<Promise<EnumType<Job>>>();
typeOf(asyncMatch(pending, { Run: ({ pid }) => pid, _: () => 0 })).is<Promise<number>>();
typeOf(asyncMatch(pending, { Run: async ({ pid }) => pid, _: () => 0 })).is<Promise<number>>();
// @ts-expect-error an arm is missing
asyncMatch(pending, { Run: ({ pid }) => pid });

// Generic and recursive schemas
export interface Tree<T> {
  Leaf: [T];
  Named: { name: string; value: T };
  Many: T[];
  Fork: [EnumType<Tree<T>>, EnumType<Tree<T>>];
}
export function leaves<T>(tree: EnumType<Tree<T>>): T[] {
  if (tree.isLeaf()) invariant(tree._data) satisfies Exactly<T>;
  ifLet(tree, "Leaf", (value) => invariant(value) satisfies Exactly<T>);
  match(tree, { Leaf: (value) => void (invariant(value) satisfies Exactly<T>), _: () => {} });
  return tree.match({
    Leaf: (value) => [value],
    Named: ({ value }) => [value],
    Many: (values) => values,
    Fork: (left, right) => [...leaves(left), ...leaves(right)],
  });
}
export const leaf = <T>(value: T) => Enum<Tree<T>>().Leaf(value);
typeOf(leaves(leaf(Math.PI))).is<number[]>();
export const wider: EnumType<Tree<number | string>> = leaf(Math.PI);
// @ts-expect-error another payload
export const wrong: EnumType<Tree<string>> = leaf(Math.PI);

type Expr = EnumType<{ Num: number; Neg: Expr; Add: [Expr, Expr]; Call: Expr[] }>;
export const evaluate = (expr: Expr): number =>
  match(expr, {
    Num: (n) => n,
    Neg: (inner) => -evaluate(inner),
    Add: (left, right) => evaluate(left) + evaluate(right),
    Call: (args) => args.map(evaluate).length,
  });
interface List {
  Nil: null;
  Next: EnumType<List>;
}
const List = Enum<List>();
typeOf(List.Next(List.Nil())).is<EnumType<List>>();

// Code that is generic over the schema itself
export const factoryOf = <S extends Schema>() => Enum<S>();
export const nameOf = <S>(value: EnumType<S>): string => value._variant;
export const bounded = <V extends EnumType<Job>>(value: V): number =>
  value.match({ Log: (text) => text.length, _: () => 0 });
typeOf(nameOf(job)).is<string>();

// Custom enums show no method of Option or Result
type Members<V> = Exclude<keyof V, `is${string}`>;
declare function members<V>(value: V): Members<V>[];
type Basic = ("_variant" | "_data" | "~schema" | "match" | "toString")[];
typeOf(members(job)).is<Basic>();
typeOf(members(Enum<{ Ok: null; Err: [number, string] }>().Ok())).is<Basic>();
typeOf(members(Enum<{ Ok: [number]; Err: [string]; Late: null }>().Late())).is<Basic>();
typeOf(members(Enum<{ Some: [number, number]; None: null }>().None())).is<Basic>();

// The function keeps literal and tuple results where they are expected
export const literalOf: "a" | "b" = match(job, {
  Idle: () => "a",
  Log: (text) => "b",
  _: () => "a",
});
export const pairOf: [number, string] = match(job, { Log: (text) => [1, text], _: () => [0, ""] });
typeOf(match(job, { Log: (text) => text === "", Idle: () => true, _: () => false })).is<boolean>();
typeOf(match(job, { Log: (text) => text, _: () => null })).is<string | null>();
typeOf(job.match({ Log: (text) => text, _: () => undefined })).is<string | undefined>();
typeOf(match(job, { Batch: (items) => items, _: () => [] })).is<string[]>();
export const narrowed = job.isRun() ? job : undefined;

// A declared type lets the arms differ
type Screen = { status: "busy" | "idle"; pid: number };
export const next = (screen: Screen): Screen =>
  match(job, {
    Run: ({ pid }) => ({ pid, status: "busy" }),
    _: () => ({ ...screen, status: "idle" }),
  });
export const nextByMethod = (screen: Screen): Screen =>
  job.match({
    Idle: () => ({ ...screen, status: "idle" }),
    _: () => ({ ...screen, status: "busy" }),
  });
export const either: number | string = job.match({ Log: (text) => text, _: () => 0 });
export const eitherLater: Promise<number | string> = asyncMatch(pending, {
  Log: async (text) => text,
  _: () => 0,
});
// @ts-expect-error an arm does not fit
export const unfit: string = job.match({ Log: (text) => text, _: () => 0 });
// @ts-expect-error nor the type argument
job.match<string>({ Log: (text) => text, _: () => 0 });
export const record = (lines: string[]): void =>
  job.match({ Idle: () => {}, _: () => lines.push("") });

// A variant that narrowing has ruled out needs no arm, and may keep it
export function afterGuards(value: EnumType<Job>) {
  if (value.isBatch() || value.isSpan() || value.isRun()) return;
  value.match({ Idle: () => 0, Log: (text) => text.length });
  match(value, { Idle: () => 0, Log: (text) => text.length });
  value.match({ Idle: () => 0, Log: () => 0, Run: ({ pid }) => pid });
  match(value, { Idle: () => 0, Log: () => 0, Run: ({ pid }) => pid });
  // @ts-expect-error it may still be Log
  value.match({ Idle: () => 0, Run: () => 0 });
  // @ts-expect-error it may still be Log
  match(value, { Idle: () => 0, Run: () => 0 });
}

// Arms that are passed on
export const withArms = <R>(arms: Arms<Job, R>): R[] => [match(job, arms), job.match(arms)];
export const withArm = <T, F extends () => T>(arm: F): T => job.match({ Idle: arm, _: arm });
export const withBoundArms = <A extends Arms<Job, number>>(arms: A) => job.match<number>(arms);
