// The table of ./table.ts, continued: fields, slices, ranges, `is`, `!`, constants, guards and tags.
import type { Row } from "./table.js";

/** JavaScript that the values, constants and guards below refer to. */
export const dataPreamble = `
const Role = { Admin: "admin", Guest: "guest" };
const Level = { Low: 0, High: 1 };
const limit = 10;
class HttpError extends Error { status = 500; }
const errors = { HttpError };`;

/** The same in TypeScript, and what the types below refer to. It follows `declarations`. */
export const dataDeclarations = `
enum Role { Admin = "admin", Guest = "guest" }
enum Level { Low, High }
const limit = 10;
class HttpError extends Error { status = 500; }
const errors = { HttpError };
type Logged = { type: "log"; text: string };
type Idled = { type: "idle" };
type Moved = { type: "move"; to: { x: number; y: number } };
type Action = Logged | Idled | Moved;
type Step = EnumType<{ Move: { x: number; y: number }; Stop: null }>;`;

export interface DataRow extends Row {
  /** Source text of the third argument. */
  constants?: string;
  /** Source text of the guard, where the pattern has an `if`. */
  guard?: string;
}

const row = (pattern, subject, bindings, hits, ...misses): DataRow => ({
  pattern,
  types: [subject, bindings],
  hits,
  misses,
});
const given = (constants, one): DataRow => ({ ...one, constants });
const guarded = (guard, one): DataRow => ({ ...one, guard });

const logged = "({ type: 'log', text: 'x' })";
const idled = "({ type: 'idle' })";
const notObjects = [
  "null",
  "undefined",
  "0",
  "'log'",
  "true",
  "1n",
  "Symbol.iterator",
  "(() => {})",
];

// biome-ignore format: a table reads by rows
export const dataRows: DataRow[] = [
  row("{ type: 'log', text }", "Action", "[string]", { [logged]: "['x']", "({ type: 'log' })": "[undefined]" }, idled, ...notObjects),
  row("{type:'log',text,..}", "Action", "[string]", { [logged]: "['x']" }, idled),
  row("{ text, type: 'log', .., }", "Action", "[string]", { [logged]: "['x']" }, idled),
  row("{ type: 'move', to: { y, x } }", "Action", "[number, number]", { "({ type: 'move', to: { x: 1, y: 2 } })": "[2, 1]" },
    "({ type: 'move' })", "({ type: 'move', to: null })"),
  row("{ type: 'log' | 'idle' }", "Action", "[]", { [logged]: "[]", [idled]: "[]" }, "({ type: 'move' })"),
  row("{ type }", "Action | null", '["log" | "idle" | "move"]', { [idled]: "['idle']", "Object.create({ type: 'log' })": "['log']" }, "null"),
  row("{ text }", "Action", "[string | undefined]", { [logged]: "['x']", [idled]: "[undefined]" }),
  row("{ text }", "{ text?: string }", "[string | undefined]", { "({})": "[undefined]" }),
  row("{}", "Action | string", "[]", { "({})": "[]", "[]": "[]", "Object.create(null)": "[]", "Job.Idle()": "[]" }, ...notObjects),
  row("{ .. }", "Action | string", "[]", { "({})": "[]" }, "''"),
  row("{ 'content-type': kind, \"it's\": 1, 0: first }", `{ "content-type": string; "it's": number; 0: boolean }`, "[string, boolean]",
    { "({ 'content-type': 'a', \"it's\": 1, 0: true })": "['a', true]" }, "({})"),
  row("{ '': empty }", '{ "": 1 }', "[1]", { "({ '': 1 })": "[1]" }),
  row("{ length: 2 }", "string | number[]", "[]", { "[1, 2]": "[]" }, "'ab'", "((a, b) => {})"),
  row("{ Name, is, if, null }", "{ Name: 1; is: 2; if: 3; null: 4 }", "[1, 2, 3, 4]", { "({ Name: 1, is: 2, if: 3, null: 4 })": "[1, 2, 3, 4]" }),
  row("{ text! }", "Action", "[string]", { [logged]: "['x']", "({ text: undefined })": "[undefined]", "Object.create({ text: 'y' })": "['y']" }, idled, ...notObjects),
  row("{ text!: 'x' }", "Action", "[]", { [logged]: "[]" }, "({ text: 'y' })", idled),
  row("{ note!: undefined }", "{ note?: string | undefined }", "[]", { "({ note: undefined })": "[]" }, "({})"),
  row("{ note: undefined }", "{ note?: string }", "[]", { "({ note: undefined })": "[]", "({})": "[]" }, "({ note: null })"),
  row("{ job: Log(text) }", "{ job: Job }", "[string]", { "({ job: Job.Log('x') })": "['x']" }, "({ job: Job.Idle() })", "({})"),
  row("{ a: x, b: 0 } | { a: 0, b: x }", "{ a: number; b: number }", "[number]", { "({ a: 1, b: 0 })": "[1]", "({ a: 0, b: 2 })": "[2]" }, "({ a: 1, b: 2 })"),

  row("Move { x, y: 0 }", "Step", "[number]", { "Job.Move({ x: 1, y: 0 })": "[1]" }, "Job.Move({ x: 1, y: 1 })", "Job.Move()", "Job.Stop()", "({ x: 1, y: 0 })"),
  row("Move({ y })", "Plain<Step>", "[number]", { "({ _variant: 'Move', _data: { y: 2 } })": "[2]" }),
  row("move {}", "EnumType<{ move: { x: 1 } }>", "[]", { "Job.move({})": "[]" }, "Job.move(1)"),

  row("whole @ { type: 'log', text }", "Action", "[Logged, string]", { [logged]: `[${logged}, 'x']` }, idled),
  row("job @ Log(_)", "Job", '[Extract<Job, { _variant: "Log" }>]', { "Job.Log('x')": "[Job.Log('x')]" }, "Job.Idle()"),
  row("n @ (1 | 2)", "1 | 2 | 3", "[1 | 2]", { 1: "[1]", 2: "[2]" }, "3"),
  row("n @ 1 | [n]", "number | [string]", "[1 | string]", { 1: "[1]", "['x']": "['x']" }, "2"),
  row("a @ b @ _", "number", "[number, number]", { 1: "[1, 1]" }),
  row("is @ if", "number", "[number, number]", { 1: "[1, 1]" }),

  row("[]", "number[]", "[]", { "[]": "[]" }, "[1]", "''", "({ length: 0 })"),
  row("[only]", "number[]", "[number]", { "[1]": "[1]" }, "[]", "[1, 2]", "1"),
  row("[a, b,]", "[number, string]", "[number, string]", { "[1, 'x']": "[1, 'x']" }, "[1]", "'ab'"),
  row("[..]", "number[] | string", "[]", { "[]": "[]", "[1, 2]": "[]" }, "'ab'", "new Uint8Array(1)"),
  row("(..)", "number[] | string", "[]", { "[]": "[]", "[1]": "[]" }, "'ab'"),
  row("[first, ..]", "number[]", "[number]", { "[1]": "[1]", "[1, 2, 3]": "[1]" }, "[]"),
  row("(first, ..)", "[1, 2, 3]", "[1]", { "[1, 2, 3]": "[1]" }, "[]"),
  row("[.., last]", "[1, 2, 3]", "[3]", { "[3]": "[3]", "[1, 2, 3]": "[3]" }, "[]"),
  row("[first, rest @ .., last]", "string[]", "[string, string[], string]",
    { "['a', 'z']": "['a', [], 'z']", "['a', 'b', 'c', 'z']": "['a', ['b', 'c'], 'z']" }, "['a']", "'abc'"),
  row("[_, rest @ ..]", "[1, 2, 3]", "[[2, 3]]", { "[1, 2, 3]": "[[2, 3]]" }, "[]"),
  row("[.., 0, _]", "number[]", "[]", { "[0, 1]": "[]", "[5, 0, 1]": "[]" }, "[0]", "[0, 1, 2]"),
  row("[n @ ..0, 1..]", "number[]", "[number]", { "[-1, 1]": "[-1]" }, "[-1, 5, 1]", "[0, 1]"),
  row("Span(from, ..)", "Job", "[number]", { "Job.Span(1, 4)": "[1]", "Job.Span()": "[undefined]" }, "Job.Idle()"),
  row("Span(..)", "Job", "[]", { "Job.Span(1, 4)": "[]" }, "Job.Idle()"),
  row("Five(a, .., 4, e)", "Job", "[1, 5]", { "Job.Five(1, 2, 3, 4, 5)": "[1, 5]", "Job.Five(1, 4, 5)": "[1, 5]" }, "Job.Five(4, 5)", "Job.Five([1, 4, 5])"),
  row("Log(.., last)", "Plain<Job>", "[string]", { "({ _variant: 'Log', _data: 'x' })": "['x']", "Job.Log(undefined)": "[undefined]" }, "Job.Log()"),

  row("1..5", "number", "[]", { 1: "[]", 4.5: "[]" }, "0.5", "5", "'2'", "2n", "NaN", "[2]", "true", "null"),
  row("1..=5", "number", "[]", { 1: "[]", 5: "[]" }, "5.5"),
  row("1 ..= 1", "number", "[]", { 1: "[]" }, "2"),
  row("400..", "number", "[]", { 400: "[]", Infinity: "[]" }, "399", "NaN"),
  row("..0", "number", "[]", { "-1": "[]", "-Infinity": "[]" }, "0", "-0", "null"),
  row("..=0", "number", "[]", { 0: "[]", "-0": "[]" }, "0.1", "null"),
  row("-1.5..-0.5", "number", "[]", { "-1.5": "[]" }, "-0.5"),
  row("n @ 200..300", "number | string", "[number]", { 204: "[204]" }, "'204'"),

  row("x @ is string", "unknown", "[string]", { "''": "['']" }, "1", "new String('')"),
  row("x @ is number", "1 | 2 | string", "[1 | 2]", { 1: "[1]", NaN: "[NaN]" }, "1n", "'1'"),
  row("x @ is boolean", "unknown", "[boolean]", { false: "[false]" }, "0"),
  row("x @ is bigint", "unknown", "[bigint]", { "1n": "[1n]" }, "1"),
  row("x @ is symbol", "unknown", "[symbol]", { "Symbol.iterator": "[Symbol.iterator]" }, "''"),
  row("x @ is function", "string | (() => 1)", "[() => 1]", { Object: "[Object]" }, "({})"),
  row("x @ is object", "Idled | string | null", "[Idled]", { [idled]: `[${idled}]`, "[]": "[[]]" }, ...notObjects),
  row("x @ is array", "string | string[]", "[string[]]", { "[]": "[[]]" }, "({ length: 0 })"),
  row("x @ is nullish", "string | null", "[null]", { null: "[null]", undefined: "[undefined]" }, "0", "''"),
  row("is", "number", "[number]", { 1: "[1]" }),
  row("is(n)", "EnumType<{ is: number }>", "[number]", { "Job.is(1)": "[1]" }, "1"),
  given("{ string: HttpError }", row("is string", "unknown", "[]", { "''": "[]" }, "new HttpError()")),
  given("{ HttpError }", row("is HttpError", "unknown", "[]", { "new HttpError()": "[]" }, "new Error()", "({ status: 500 })", ...notObjects)),
  given("{ errors }", row("{ cause: is errors.HttpError }", "Error", "[]", { "({ cause: new HttpError() })": "[]" }, "new Error()")),
  given("{ Date }", row("date @ is Date", "Date | string", "[Date]", { "new Date(0)": "[new Date(0)]" }, "'1970'")),

  given("{ Role }", row("Role.Admin", "Role", "[]", { "'admin'": "[]" }, "'guest'", "Job.Admin()")),
  given("{ Role }", row("{ role: role @ Role . Guest }", "{ role: Role }", "[Role.Guest]", { "({ role: 'guest' })": "['guest']" }, "({})")),
  given("{ Level }", row("Level.Low | Level.High", "Level", "[]", { 0: "[]", 1: "[]" }, "2", "'0'")),
  given("{ limit }", row("[limit, other]", "number[]", "[number]", { "[10, 1]": "[1]" }, "[9, 1]")),
  given("{ limit }", row("[limit, limit]", "number[]", "[]", { "[10, 10]": "[]" }, "[10, 9]")),
  given("{ limit }", row("{ limit }", "{ limit: number }", "[number]", { "({ limit: 9 })": "[9]" })),
  given("{ Idle: 1 }", row("Idle", "Job | number", "[]", { 1: "[]" }, "Job.Idle()")),
  given("{ Idle: 1 }", row("Idle()", "Job | number", "[]", { "Job.Idle()": "[]" }, "1")),
  given("{ Role }", row("Role", "object", "[]", { Role: "[]" }, "({ ...Role })")),
  given("{ nan: NaN }", row("!nan", "number", "[]", { NaN: "[]" })),
  given("{ _: 1, null: 1 }", row("[_, null]", "unknown[]", "[]", { "[2, null]": "[]" }, "[1, 1]")),
  given("{ limit }", row("toString", "number", "[number]", { 1: "[1]" })),

  row("!0", "number", "[]", { 1: "[]", null: "[]" }, "0"),
  row("user @ !is nullish", "Idled | null | undefined", "[Idled]", { [idled]: `[${idled}]`, 0: "[0]" }, "null", "undefined"),
  row("other @ !{ type: 'log' }", "Action", "[Idled | Moved]", { [idled]: `[${idled}]`, null: "[null]" }, logged),
  row("!{ text!: _ }", "Action", "[]", { [idled]: "[]", 1: "[]" }, logged),
  row("n @ !(1 | 2)", "1 | 2 | 3", "[3]", { 3: "[3]" }, "1", "2"),
  row("!1 | 1", "number", "[]", { 1: "[]", 2: "[]" }),
  row("!!Idle", "Job", "[]", { "Job.Idle()": "[]" }, "Job.Log('x')"),
  row("(!Idle, n)", "[Job, number]", "[number]", { "[Job.Log('x'), 1]": "[1]", "[null, 1]": "[1]" }, "[Job.Idle(), 1]"),

  guarded("(n) => n > 1", row("Some(n) if", "OptionValue<number>", "[number]", { "Some(2)": "[2]" }, "Some(1)", "None()")),
  guarded("(from, to) => to - from", row("Span(from, to) if long", "Job", "[number, number]", { "Job.Span(1, 4)": "[1, 4]" }, "Job.Span(1, 1)")),
  guarded("(n) => n > 1", row("[n, _] | [_, n] if", "number[]", "[number]", { "[2, 0]": "[2]" }, "[0, 2]")),
  guarded("() => true", row("404 if", "number", "[]", { 404: "[]" }, "1")),
  guarded("() => true", row("400.. if", "number", "[]", { 404: "[]" }, "1")),
  guarded("(n) => n", row("is if", "number", "[number]", { 1: "[1]" }, "0")),
  guarded("(n) => n", row("if if if", "number", "[number]", { 1: "[1]" }, "0")),
];

const restAdvice = 'The rest is written "..", or "rest @ .." in an array';
const guardAdvice = 'A guard is written "Some(n) if": [(n) => n > 1, (n) => …]';
const negationAdvice = 'Write "_", or "name @ !…"';
const pass = (name) => `Pass it in the third argument: { ${name} }`;

/** The third argument that the patterns below are malformed with. */
export const malformedConstants = "{ Role, limit }";

/** As `malformed`, with the advice that ends the runtime's message. */
export const dataMalformed: [pattern: string, at: number, expected: string, advice?: string][] = [
  ["{", 1, "a field"],
  ["{ a", 3, '"," or "}"'],
  ["{ a b }", 4, '"," or "}"'],
  ["{ a: }", 5, "a pattern"],
  ["{ a?: 1 }", 3, '"," or "}"'],
  ["{ , }", 2, "a field"],
  ["{ 'a' }", 6, '":"'],
  ["{ 0! }", 5, '":"'],
  ["{ -1: a }", 2, "a field"],
  ["{ 1.5: a }", 2, "a field"],
  ["{ a: 1, 'a': 2 }", 8, "a field not yet named"],
  ["{ 0: 1, '0': 2 }", 8, "a field not yet named"],
  ["{ a, b: a }", 8, "a name not yet bound"],
  ["{ .., a }", 4, '"}"'],
  ["{ a, ...rest }", 5, "a field", restAdvice],
  ["_ { a }", 2, '"|" or the end'],
  ["[a", 2, '"," or "]"'],
  ["[a)", 2, '"," or "]"'],
  ["[a, ...rest]", 4, "a pattern", restAdvice],
  ["[.., a, ..]", 8, 'only one ".."'],
  ["[a @ .., b @ ..]", 9, 'only one ".."'],
  ["[.. | 1]", 4, '"," or "]"'],
  ["(rest @ ..)", 10, "a number"],
  ["Span(rest @ ..)", 14, "a number"],
  ["[a, a @ ..]", 4, "a name not yet bound"],
  ["..", 2, "a number"],
  ["1..=", 4, "a number"],
  ["1...5", 1, '"|" or the end', restAdvice],
  ["1..limit", 3, '"|" or the end'],
  ["'a'..'z'", 3, '"|" or the end'],
  ["5..1", 0, "a range that is not empty"],
  ["[1..1]", 1, "a range that is not empty"],
  ["2..=1", 0, "a range that is not empty"],
  ["a @", 3, "a pattern"],
  ["_ @ 1", 2, '"|" or the end'],
  ["All @ 1", 4, '"|" or the end'],
  ["limit @ 1", 6, '"|" or the end'],
  ["a @ Ok(a)", 7, "a name not yet bound"],
  ["a @ 1 | 2", 6, 'the same names on both sides of "|"'],
  ["!", 1, "a pattern"],
  ["!a", 1, 'no binding inside "!"', negationAdvice],
  ["!{ text! }", 3, 'no binding inside "!"', negationAdvice],
  ["![rest @ ..]", 2, 'no binding inside "!"', negationAdvice],
  ["Job.Idle", 0, "a constant", pass("Job")],
  ["{ role: Rank.Admin }", 8, "a constant", pass("Rank")],
  ["is HttpError", 3, "a constant", pass("HttpError")],
  ["is string.Long", 3, "a constant", pass("string")],
  ["is null", 3, "a constant", pass("null")],
  ["is 1", 3, '"|" or the end'],
  ["Role.", 5, "a name"],
  ["Role.0", 5, "a name"],
  ["Role.Admin(x)", 10, '"|" or the end'],
  ["null.x", 4, '"|" or the end'],
  ["Some(n) if n > 1", 13, "the end", guardAdvice],
  ["Some(n) if (n)", 11, "the end", guardAdvice],
  ["Some(n) if a | None", 13, "the end", guardAdvice],
  ["Some(n if big)", 7, '"," or ")"'],
];

/** Source text of a tag and of the arms' keys, with the index of the arm that runs, if any. */
export const tagRows: [tag: string, keys: string[], picked?: number][] = [
  ["'log'", ["idle", "log", "_"], 1],
  ["'log'", ["_", "log"], 1],
  ["'move'", ["idle", "_", "log"], 1],
  ["'move'", ["idle", "log"]],
  ["'_'", ["a", "_"], 1],
  ["''", ["''", "_"], 0],
  ["'toString'", ["a"]],
  ["'constructor'", ["a", "_"], 1],
  ["'toString'", ["toString", "_"], 0],
  ["'__proto__'", ["a", "_"], 1],
  ["'__proto__'", ["['__proto__']", "_"], 0],
  ["404", ["200", "404"], 1],
  ["'404'", ["404"], 0],
  ["404", ["'404'"], 0],
  ["500", ["a", "404", "200"]],
  ["-0", ["0"], 0],
  ["-1.5", ["'-1.5'"], 0],
  ["1e21", ["1e21"], 0],
  ["NaN", ["NaN"], 0],
  ["true", ["false", "true"], 1],
  ["'true'", ["true"], 0],
  ["null", ["undefined", "null"], 1],
  ["undefined", ["undefined", "null"], 0],
  ["undefined", ["a"]],
  ["1n", ["1", "_"], 1],
  ["1n", ["1"]],
  ["['a']", ["a", "_"], 1],
  ["new String('a')", ["a"]],
  ["({ toString() { throw new Error('called'); } })", ["a"]],
  ["Symbol.iterator", ["[Symbol.iterator]", "a"]],
  ["'guest'", ["[Role.Admin]", "[Role.Guest]"], 1],
  ["'other'", ["[Role.Admin]", "[Role.Guest]"]],
  ["0", ["[Level.High]", "[Level.Low]"], 1],
  ["2", ["[Role.Admin]", "[Level.High]", "[Level.Low]", "admin"]],
  ["'admin'", ["[Role.Admin]", "admin", "_"], 1],
  ["1", ["'1'", "[Level.High]"], 1],
  ["'x'", ["_", "['_']"], 1],
  ["undefined", ["[Role.Missing]", "_"], 0],
  ["'a'", ["[['a']]", "_"], 0],
];
