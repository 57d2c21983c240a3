// Programs on neverthrow, each an expression over `r` (a Result) and `chain` (the same, async).
export const preamble = `import { Err, err, errAsync, fromAsyncThrowable, fromPromise, fromThrowable, Ok, ok, okAsync, Result, ResultAsync, safeTry } from "neverthrow";
export const log: unknown[] = [];
const half = (n: number): Result<number, string> => (n % 2 ? err("odd") : ok(n / 2));
const later = (n: number): ResultAsync<number, string> => (n % 2 ? errAsync("odd") : okAsync(n / 2));
const seen = <T>(value: T): T => (log.push(value), value);
const fail = (_?: unknown): never => { throw new Error("boom"); };
const expect = (value: unknown) => ({
  toBe: (other: unknown) => value === other,
  toBeInstanceOf: (type: Function) => value instanceof type,
});
/** Shows whether a callback ran before the call came back. */
const thenNow = <T>(value: T): T => (log.push("now"), value);
`;

export const expressions: string[] = [
  "r.map((n) => n + 1).mapErr((e) => e.length).andThen(half).orElse(() => ok(0)).unwrapOr(1)",
  "r.isOk() ? r.value : r.error",
  "r.map<number | null>(n => n).andThen<number, string>((n) => half(n ?? 0)).unwrapOr<string>('')",
  "r.match((n) => n + 1, (e) => e.length)",
  "r.match((n) => ({ n }), (e) => ({ e }))",
  "r.match(\n  (n) => String(n),\n  (e) => e,\n)",
  "chain.match((n) => n, (e) => e)",
  "thenNow(r.asyncAndThen((n) => later(seen(n))))",
  "r.asyncAndThen((n): ResultAsync<number, string> => fail(n))",
  "thenNow(r.asyncMap(async (n) => seen(n) + 1).map((n) => n * 2))",
  "r.asyncMap((n) => Promise.reject(new Error(String(n))))",
  "thenNow(r.asyncAndThrough((n) => later(seen(n))))",
  "r.asyncAndThrough(later)",
  "((): ResultAsync<true, string> => r.asyncAndThen(() => okAsync(true)))()",
  "[r].at(0)?.asyncAndThen(later)",
  "[expect(r).toBeInstanceOf(Ok), expect(r).toBeInstanceOf(Err), expect(chain).toBeInstanceOf(ResultAsync)]",
  "[r.andThrough(half), chain.andThrough(later), chain.andThrough(half)]",
  "r.andTee((n) => fail(seen(n + 1))).orTee(fail).orTee(() => seen(1))",
  "chain.andTee(async (n) => { seen(n.toFixed()); fail(); }).orTee(fail).orTee(({ length }) => fail(seen(length)))",
  "r.isOk() ? r._unsafeUnwrap() : r._unsafeUnwrapErr({ withStackTrace: true })",
  "[r instanceof Ok, r instanceof Err, 'value' in r, 'error' in r]",
  "[new Ok(1), new Err<number, string>('no'), new ResultAsync(Promise.resolve(r)), err<number, string>('no'), errAsync<number>('no')]",
  "[Result.combine([half(4), r, half(3)]), Result.combineWithAllErrors([r, half(3), half(2)])]",
  "ResultAsync.combine([later(4), chain]).map(([a, b]) => a + b)",
  "ResultAsync.combineWithAllErrors([chain, later(3)]).mapErr((all) => all.join())",
  "[fromPromise(Promise.reject(1), String), ResultAsync.fromPromise(Promise.resolve(1), String), ResultAsync.fromSafePromise(Promise.resolve(1)).map((n) => n + 1)]",
  "ResultAsync.fromPromise(fail(), String)",
  "[fromThrowable(fail, String)(1), Result.fromThrowable(() => JSON.parse('{'), () => 'bad')(), fromAsyncThrowable(async (n: number) => fail(n), String)(1)]",
  "safeTry(function* () { for (const n of [2, 4]) seen(yield* half(n)); return ok(seen(yield* r.safeUnwrap())); })",
  "safeTry(async function* () { return ok((yield* chain) + (yield* later(2))); })",
  "safeTry(function* (this: number) { return ok(this + (yield* r)); }.bind(5))",
  "[1].map((n) => ok(n)).concat({ ok }.ok(2))",
  "(() => { const late = err('late'); const kept: Result<never, 'late'> = late; return kept; })()",
  "((done?: Ok<number, never>, failed?: Err<never, string>) => [done?.value, failed?.error])()",
  "['a b'.match(/a/)?.[0], { match: (a: () => 1, b: () => 2) => [a(), b()] }.match(() => 1, () => 2)]",
];

export const programOf = (bodies: string[]): string =>
  `${preamble}export const runs = [\n${bodies.map((body) => `  (r: Result<number, string>, chain: ResultAsync<number, string>) => ${body},\n`).join("")}];
export const inputs = [2, 3, 4].map((n) => () => [half(n), later(n)] as const);\n`;
