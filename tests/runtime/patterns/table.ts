// One table of patterns. The runtime's parser, the types and the compilers all answer to it.

/** What the types below refer to. In values, `Job` makes any variant. */
export const declarations = `
type Job = EnumType<{
  Idle: null; Log: string; Span: [number, number]; Batch: string[]; État: number;
  Five: [1, 2, 3, 4, 5]; Pair: [[number, string]]; Retry: [times: number, why?: string];
}>;
type Quiet = EnumType<{ idle: null; log: string }>;
type Failure = EnumType<{ NotFound: null; Http: [number, string] }>;
type Found = ResultValue<OptionValue<string>, Failure>;`;

export interface Row {
  pattern: string;
  /** The subject's type, and the types of the bindings. */
  types: [subject: string, bindings: string];
  /** Source text: each value that matches, with the arm's arguments. */
  hits: Record<string, string>;
  misses: string[];
}

const row = (pattern, subject, bindings, hits, ...misses): Row => ({
  pattern,
  types: [subject, bindings],
  hits,
  misses,
});

const notEnums = ["null", "undefined", "0", '"Idle"', '["Idle"]', "{}", "Job.Idle"];
const plainSpan = '{ _variant: "Span", _data: [1, 4], _arity: 2 }';

// biome-ignore format: a table reads by rows
export const rows: Row[] = [
  row("_", "Job", "[]", { "Job.Idle()": "[]", null: "[]", undefined: "[]" }),
  row("job", "Job", "[Job]", { "Job.Log('x')": "[Job.Log('x')]", undefined: "[undefined]" }),
  row("_unused", "number", "[number]", { 1: "[1]" }),
  row("élan", "number", "[number]", { 1: "[1]" }),
  row("constructor", "number", "[number]", { 1: "[1]" }),
  row("nullable", "number", "[number]", { 1: "[1]" }),

  row("Idle", "Job", "[]", { "Job.Idle()": "[]", '{ _variant: "Idle" }': "[]" }, "Job.Idler()", ...notEnums),
  row("Idle()", "Job", "[]", { "Job.Idle()": "[]" }, "Job.Log('x')"),
  row("Span", "Job", "[]", { "Job.Span(1, 4)": "[]" }, "Job.Idle()"),
  row("État(n)", "Job", "[number]", { "Job.État(1)": "[1]" }, "Job.Etat(1)"),
  row("Log(text)", "Job", "[string]", { "Job.Log('x')": "['x']" }, "Job.Idle()"),
  row("Batch(lines)", "Job", "[string[]]", { "Job.Batch(['a', 'b'])": "[['a', 'b']]" }),
  row("Span(from, to)", "Job", "[number, number]", { "Job.Span(1, 4)": "[1, 4]", [plainSpan]: "[1, 4]" },
    '{ _variant: "Span", _data: "14", _arity: 2 }', '{ _variant: "Span", _data: [1], _arity: 2 }',
    '{ _variant: "Span", _data: null, _arity: 2, $enum: 1 }'),
  row("Span(_, to,)", "Plain<Job>", "[number]", { [plainSpan]: "[4]" }),
  row(" \tSpan\n( from ,\r\nto ) ", "Job", "[number, number]", { "Job.Span(1, 4)": "[1, 4]" }),
  row("Five(a, _, 3, d, e)", "Job", "[1, 4, 5]", { "Job.Five(1, 2, 3, 4, 5)": "[1, 4, 5]" }, "Job.Five(1, 2, 0, 4, 5)"),
  row("Retry(times)", "Job", "[number]", { "Job.Retry(2)": "[2]", "Job.Retry(2, 'x')": "[2]" }),
  row("Retry(_, why)", "Job", "[string | undefined]", { "Job.Retry(2)": "[undefined]", "Job.Retry(2, 'x')": "['x']" }),
  row("idle()", "Quiet", "[]", { "Job.idle()": "[]" }, "Job.log('x')"),
  row("log(text)", "Quiet", "[string]", { "Job.log('x')": "['x']" }, "Job.idle()"),
  row("Ok(Some(user))", "Found", "[string]",
    { "Ok(Some('a'))": "['a']", '{ _variant: "Ok", _data: { _variant: "Some", _data: "a" } }': "['a']" },
    "Ok(None())", "Err(Some('a'))", ...notEnums.map((value) => `Ok(${value})`)),
  row("Err(Http(404, body))", "Plain<Found>", "[string]", { "Err(Job.Http(404, 'b'))": "['b']" }, "Err(Job.Http(500, 'b'))"),

  row("()", "number[]", "[]", { "[]": "[]" }, "[undefined]", "''", "{ length: 0 }", "null"),
  row("(only,)", "number[]", "[number]", { "[1]": "[1]" }, "[]", "[1, 2]", "1", "'a'"),
  row("(group)", "number[]", "[number[]]", { "[1]": "[[1]]", 1: "[1]" }),
  row("(a, b)", "[number, string]", "[number, string]", { "[1, 'x']": "[1, 'x']" }, "[1]", "[1, 2, 3]", "'ab'", "Job.Span(1, 4)"),
  row("((a, _), (_, d))", "[[1, 2], [3, 4]]", "[1, 4]", { "[[1, 2], [3, 4]]": "[1, 4]" }, "[[1, 2], 3]"),
  row("Pair((n, text))", "Job", "[number, string]", { "Job.Pair([1, 'x'])": "[1, 'x']" }, "Job.Pair(1, 'x')"),
  row("(Idle, Log(text))", "[Job, Job]", "[string]", { "[Job.Idle(), Job.Log('x')]": "['x']" }, "[Job.Log('x'), Job.Idle()]"),
  row("('n', n)", '["n", number] | ["s", string]', "[number]", { "['n', 1]": "[1]" }, "['s', 'x']"),

  row("(1)", "number", "[]", { 1: "[]" }, "'1'", "true", "[1]", "1n"),
  row("-2.5", "number", "[]", { "-2.5": "[]" }, "2.5", "NaN"),
  row("2.50", "2.5 | 3", "[]", { 2.5: "[]" }, "2"),
  row("10.0", "10 | 1", "[]", { 10: "[]" }, "1"),
  row("-0", "0 | 1", "[]", { 0: "[]", "-0": "[]" }, "false", "''"),
  row("0.0000001", "number", "[]", { "1e-7": "[]" }, "0"),
  row("'text'", "string", "[]", { "'text'": "[]" }, "'Text'", "new String('text')"),
  row("''", "string", "[]", { "''": "[]" }, "0", "' '"),
  row("' (a, _) | é😀\\'", "string", "[]", { "' (a, _) | é😀\\\\'": "[]" }, "''"),
  row(`"it's"`, "string", "[]", { "\"it's\"": "[]" }, "'it'"),
  row("true", "boolean", "[]", { true: "[]" }, "false", "1", "'true'"),
  row("false", "boolean", "[]", { false: "[]" }, "true", "0"),
  row("null", "Job | null", "[]", { null: "[]" }, "undefined", "Job.Idle()"),
  row("undefined", "Job | undefined", "[]", { undefined: "[]" }, "null", "Job.Idle()"),

  row("1 | 2|'a'", "number | string", "[]", { 1: "[]", 2: "[]", "'a'": "[]" }, "3"),
  row("Ok(None) | Err(NotFound)", "Found", "[]", { "Ok(None())": "[]", "Err(Job.NotFound())": "[]" }, "Ok(Job.NotFound())", "Err(None())"),
  row("Log(x) | Span(_, x)", "Job", "[string | number]", { "Job.Log('x')": "['x']", "Job.Span(1, 4)": "[4]" }, "Job.Idle()"),
  row("(0, a, b) | (1, b, a)", "[number, string, boolean]", "[string | boolean, string | boolean]",
    { "[0, 'x', true]": "['x', true]", "[1, 'x', true]": "[true, 'x']" }, "[2, 'x', true]"),
  row("(a, 0) | (_, a)", "[number, number]", "[number]", { "[1, 0]": "[1]", "[1, 2]": "[2]" }, "[1]"),
  row("(a, Span(0, b) | Span(b, _), c)", "[1, Job, 3]", "[1, number, 3]",
    { "[1, Job.Span(0, 4), 3]": "[1, 4, 3]", "[1, Job.Span(2, 4), 3]": "[1, 2, 3]" }, "[1, Job.Idle(), 3]"),
  row("Ok((None | Some('')))", "Found", "[]", { "Ok(None())": "[]", "Ok(Some(''))": "[]" }, "Ok(Some('a'))"),
  row("Idle | null | (_, _)", "Job | null | [1, 2]", "[]", { "Job.Idle()": "[]", null: "[]", "[1, 2]": "[]" }, "undefined"),
  row("Log(x) | x", "Job", "[string | Job]", { "Job.Log('x')": "['x']", "Job.Idle()": "[Job.Idle()]" }),
];

/** Each with the position of its mistake, and what the runtime expected there. */
export const malformed: [pattern: string, position: number, expected: string][] = [
  ["", 0, "a pattern"],
  [" ", 1, "a pattern"],
  ["Ok(", 3, "a pattern"],
  ["Ok(x", 4, '"," or ")"'],
  ["Ok(x))", 5, '"|" or the end'],
  ["Ok(,)", 3, "a pattern"],
  ["Ok(x y)", 5, '"," or ")"'],
  ["Ok(x)(y)", 5, '"|" or the end'],
  ["Ok, Err", 2, '"|" or the end'],
  ["Ok |", 4, "a pattern"],
  ["| Ok", 0, "a pattern"],
  ["Ok || Err", 4, "a pattern"],
  ["_(x)", 1, '"|" or the end'],
  ["null(x)", 4, '"|" or the end'],
  ["'open", 0, "a pattern"],
  ["Log(\"a')", 4, "a pattern"],
  ["(01)", 2, '"," or ")"'],
  ["1.", 1, '"|" or the end'],
  [".5", 0, "a pattern"],
  ["1e3", 1, '"|" or the end'],
  ["+1", 0, "a pattern"],
  ["- 1", 0, "a pattern"],
  ["(a, a)", 4, "a name not yet bound"],
  ["(Ok(a) | Err(a), a)", 17, "a name not yet bound"],
  ["Ok(a) | Err(b)", 6, 'the same names on both sides of "|"'],
  ["Ok(a) | Err", 6, 'the same names on both sides of "|"'],
  ["(a, None | Some(b))", 9, 'the same names on both sides of "|"'],
  ["0", 0, '"(0)", as objects reorder integer keys,'],
  ["404", 0, '"(404)", as objects reorder integer keys,'],
];
