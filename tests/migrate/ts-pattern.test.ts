import { describe, expect, test } from "vitest";
import { awkwardValues, behaviour, load, migrate, typeErrors } from "./harness.js";

const program = (body, declarations = "") =>
  `import { isMatching, match, P } from "ts-pattern";\n${declarations}\nexport const run = (v) => ${body};\n`;

const bodyOf = (text) => text.slice(text.indexOf("export const run = (v) => ") + 26, -2);

const declarations = `enum Role { Admin = "admin", Guest = "guest" }
enum Level { Low = 1, High }
const enum Inlined { A = "a" }
const twice = (x) => [x, x];
const isOne = (x): x is 1 => x === 1;`;

describe("from syntax alone", () => {
  const rows = [
    ['match(v).with("a", () => 1).otherwise((x) => x)', "matchTag(v, { a: () => 1, _: (x) => x })"],
    ['match(v).with({ type: "a" }, twice).exhaustive()', 'matchTag(v, "type", { a: twice })'],
    ["match(v).with(Role.Admin, () => 1).exhaustive()", "matchTag(v, { [Role.Admin]: () => 1 })"],
    // matchTag would take "1" for 1, "_" for a catch-all, and a function's name for a tag.
    ["match(v).with(1, () => 1).exhaustive()", 'matchPattern(v, { "(1)": () => 1 })'],
    ['match(v).with("true", () => 1).exhaustive()', `matchPattern(v, { "'true'": () => 1 })`],
    ['match(v).with("_", () => 1).exhaustive()', `matchPattern(v, { "'_'": () => 1 })`],
    [
      'match(v).with({ name: "a" }, () => 1).exhaustive()',
      `matchPattern(v, { "{ name: 'a' }": () => 1 })`,
    ],
    [
      "match(v).with(Level.High, () => 1).exhaustive()",
      'matchPattern(v, { "Level.High": () => 1 }, { Level })',
    ],
    [
      "match(v).with({ a: P.nullish }, () => 1).exhaustive()",
      'matchPattern(v, { "{ a!: is nullish }": () => 1 })',
    ],
    [
      "match(v).with({ a: P.select() }, (a) => a).exhaustive()",
      'matchPattern(v, { "{ a! }": (a) => a })',
    ],
    [
      "match(v).with({ a: P.not(1) }, () => 1).exhaustive()",
      'matchPattern(v, { "{ a!: !1 }": () => 1 })',
    ],
    [
      "match({ a: v }).with({ a: P.nullish }, () => 1).exhaustive()",
      'matchPattern({ a: v }, { "{ a: is nullish }": () => 1 })',
    ],
    [
      'match(v).with({ a: 1 }, { a: "a" }, (o) => o).exhaustive()',
      `matchPattern(v, { "o @ { a: 1 | 'a' }": (o) => o })`,
    ],
    [
      'match(v).with([P.select("x"), P.select("y")], ({ y, x }, all) => [x, y, all]).exhaustive()',
      'matchPattern(v, { "all @ [x, y]": (all, x, y) => [x, y, all] })',
    ],
    [
      "match(v).with(0, () => 1).otherwise(() => 2)",
      'matchPattern(v, { "value @ 0 if": [(value) => Object.is(value, 0), () => 1], _: () => 2 })',
    ],
    [
      "match(v).when((n) => n > 4, () => 1).when((n) => n > 1, () => 2).otherwise(() => 3)",
      'matchPattern(v, { "n if": [(n) => n > 4, () => 1], "n if guard2": [(n) => n > 1, () => 2], _: () => 3 })',
    ],
    [
      "match(v).with({ a: P.when((n) => n > 0), b: P.when((n) => n > 1) }, () => 1).otherwise(() => 2)",
      'matchPattern(v, { "{ a!, b! } if": [(a, b) => a > 0 && b > 1, () => 1], _: () => 2 })',
    ],
    [
      "match(v).returnType<1 | 2>().with(P.string, x => 1).otherwise(() => 2)",
      'matchPattern(v, { "x @ is string": (x): 1 | 2 => 1, _: (): 1 | 2 => 2 })',
    ],
    [
      'match(v).with("a", () => 1).run()',
      'matchTag(v, { a: () => 1, _: () => { throw new Error("No pattern matches the value"); } })',
    ],
    [
      'match(match(v).with("a", () => "b").otherwise(() => v)).with("b", () => match(v).with("a", () => 1).otherwise(() => 2)).otherwise(() => 3)',
      'matchTag(matchTag(v, { a: () => "b", _: () => v }), { b: () => matchTag(v, { a: () => 1, _: () => 2 }), _: () => 3 })',
    ],
    [
      "match(v).with([P._], twice, twice).exhaustive()",
      'matchPattern(v, { "v @ [_] if twice": [(v) => twice(v), (v) => twice(v)] })',
    ],
    ["!isMatching(P.union(1, P.string), v)", '!(v === 1 || typeof v === "string")'],
    [
      "[v].some(isMatching(P.string))",
      '[v].some((value: unknown): value is string => typeof value === "string")',
    ],
  ];

  test.each(rows)("%s", async (before, after) => {
    const original = program(before, declarations);
    const { texts, left } = migrate({ "a.ts": original });
    expect(left["a.ts"]).toEqual([]);
    expect(bodyOf(texts["a.ts"])).toBe(after);
    const expected = await behaviour(load(original).exports, awkwardValues);
    const compiled = load(texts["a.ts"], true);
    expect(compiled.uncompiled).toEqual([]);
    expect(await behaviour(compiled.exports, awkwardValues)).toStrictEqual(expected);
    expect(await behaviour(load(texts["a.ts"]).exports, awkwardValues)).toStrictEqual(expected);
  });

  test("a const enum, which has no object, is passed by its members", () => {
    const { texts } = migrate({
      "a.ts": program("match(v).with([Inlined.A], () => 1).exhaustive()", declarations),
    });
    expect(bodyOf(texts["a.ts"])).toBe('matchPattern(v, { "[A]": () => 1 }, { A: Inlined.A })');
  });

  test("a type predicate keeps its name, so that it still narrows", () => {
    const { texts } = migrate({
      "a.ts": program("match(v).when(isOne, (n) => n).otherwise(() => 2)", declarations),
    });
    expect(bodyOf(texts["a.ts"])).toBe(
      'matchPattern(v, { "n if isOne": [isOne, (n) => n], _: () => 2 })',
    );
  });

  test.each([
    ['match(v).with("a", () => 1)', "does not end"],
    ['match(v).with("a", make()).exhaustive()', "computed in place"],
    ['match(v).with("a", both).exhaustive()', "second argument"],
    ['match(v).with("a", function () { return arguments[1]; }).exhaustive()', "`arguments`"],
    ["match(v).with(shape, () => 1).exhaustive()", "holds a pattern"],
    ["match(v).with(Shapes.Point, () => 1).exhaustive()", "holds a pattern"],
    ["match(v).with(Shapes.Text, () => 1).exhaustive()", "holds a pattern"],
    ["match(1).with(v, () => 1).exhaustive()", "could be a value or a pattern"],
    ["match(v).with(changing, () => 1).exhaustive()", "assigned to by a function"],
    ["match(v).with({ ...shape }, () => 1).exhaustive()", "spread"],
    ["match(v).with({ a: P.when(make), b: 1 }, () => 1).otherwise(() => 2)", "less often"],
    ["match(v).with(P.array(P.select()), (all) => all).otherwise(() => 2)", "inside P.array"],
    [
      "match(v).with([P.select()], [], (x) => x).otherwise(() => 2)",
      "only some of the alternatives",
    ],
    ["match(v).with(P.record(P.number, P.string), () => 1).otherwise(() => 2)", "no counterpart"],
    ["match(v).with([1], () => 1).with([1], () => 2).exhaustive()", "same pattern"],
    ["match(v).with(P._, () => 1).otherwise(() => 2)", "matches everything"],
    ["match(v).with(P.array(P.string), (all) => all).otherwise(() => 2)", "would not narrow"],
    ['match(v).with(P.string.startsWith("a"), () => 1).exhaustive()', "would not cover"],
    ['match(v).with("a", () => 1).exhaustive(() => 2)', "check for missing cases"],
    [
      "match(v).with(null, () => 1).when((x) => x.a, () => 2).otherwise(() => 3)",
      "narrowed by the arms before",
    ],
    [
      "match(v).when((x): x is 1 => x === 1, () => 1).otherwise((x) => x)",
      "narrowed by the arms before",
    ],
    ["((Array) => isMatching([1], v))()", "a name hides it"],
    ["{ make\n isMatching(P.union(1, 2), v) && make() }", "start with a bracket"],
    ["isMatching({ a: 1 /* why */ }, v)", "comment here would be lost"],
    ['match<string>(v).with("a", () => 1).otherwise(() => 2)', "may widen"],
  ])("leaves %s", (body, reason) => {
    const known = `const shape = { a: 1 }, Shapes = { Point: { x: 0 }, Text: P.string };
      const make = () => () => 1, both = (a, b) => b;
      let changing = "a"; const change = () => { changing = "b"; };`;
    const before = program(body, known);
    const { texts, left } = migrate({ "a.ts": before });
    expect(texts["a.ts"]).toBe(before);
    expect(left["a.ts"].at(-1)).toContain(reason);
  });

  test("follows a constant into another file, through an alias", () => {
    const uses = (module, name) =>
      program(
        `match(v).with(${name}.A, () => 1).exhaustive()`,
        `import { ${name} } from "${module}";`,
      );
    const { texts, left, plan } = migrate({
      "lib/kinds.ts":
        'import { P } from "ts-pattern";\nexport enum Kind { A = "a" }\nexport const Shape = { A: P.string };',
      "enum.ts": uses("~/lib/kinds", "Kind"),
      "pattern.ts": uses("./lib/kinds.js", "Shape"),
      "barrel.ts": uses("@app/all", "Shape"),
      "package.ts": uses("@prisma/client", "Status"),
    });
    expect(bodyOf(texts["enum.ts"])).toBe("matchTag(v, { [Kind.A]: () => 1 })");
    expect(bodyOf(texts["package.ts"])).toBe(
      'matchPattern(v, { "Status.A": () => 1 }, { Status })',
    );
    expect(plan.files.flatMap(({ accepted }) => [...accepted])).toContain("unseenConstant");
    expect([left["pattern.ts"], left["barrel.ts"]]).toEqual([
      [expect.stringContaining("pattern")],
      [expect.stringContaining("pattern")],
    ]);
  });

  test("leaves a match whose error the file expects", () => {
    const before = program(
      'match(v).with("a", () => 1).exhaustive()',
      'import { NonExhaustiveError } from "ts-pattern";\nexport const is = (e) => e instanceof NonExhaustiveError;',
    );
    expect(migrate({ "a.ts": before }).texts["a.ts"]).toBe(before);
  });

  test("leaves a project on an old ts-pattern, where [p] meant any array of p", () => {
    const files = {
      "package.json": '{ "dependencies": { "ts-pattern": "^3.3.5" } }',
      "a.ts": program("match(v).with([1], () => 1).exhaustive()"),
    };
    expect(migrate(files).left["a.ts"]).toEqual([expect.stringContaining("before version 5")]);
  });
});

test("with types, it writes tidier code", () => {
  const { texts, left } = migrate(
    {
      "a.ts": `import { isMatching, match, P } from "ts-pattern";
type Job = { name: "log"; text: string | null } | { name: "idle"; text?: string };
export const f = (job: Job, flag: boolean, step: 0 | 1, user: { id: string; age: number }) => [
  match(job).with({ name: "log", text: P.select() }, (text) => text).with({ text: P.nullish }, () => "").otherwise(() => ""),
  match(job).with({ name: "log" }, () => 1).otherwise(() => 2),
  match(flag).with(true, () => 1).with(false, () => 2).exhaustive(),
  match<0 | 1>(step).with(0, () => 1).otherwise(() => 2),
  match(job.text).with(user.id, () => 1).otherwise(() => 2),
  match(1 + step).with(user.age, () => 1).otherwise(() => 2),
  isMatching({ name: "log" }, job),
];`,
    },
    { typescript: "typescript" },
  );
  expect(left["a.ts"]).toEqual([]);
  expect(
    texts["a.ts"]
      .split("\n")
      .slice(3, -1)
      .map((line) => line.trim()),
  ).toEqual([
    `matchPattern(job, { "{ name: 'log', text }": (text) => text, "{ text!: is nullish }": () => "", _: () => "" }),`,
    'matchTag(job, "name", { log: () => 1, _: () => 2 }),',
    "matchTag(flag, { true: () => 1, false: () => 2 }),",
    "matchTag(step, { 0: () => 1, _: () => 2 }),",
    'matchPattern(job.text, { "user.id": () => 1, _: () => 2 }, { user }),',
    'matchPattern(1 + step, { "value if": [(value) => Object.is(value, user.age), () => 1], _: () => 2 }),',
    'job.name === "log",',
  ]);
});

test("what it converts still type-checks, and what would not is left", () => {
  const before = `import { isMatching, match, P } from "ts-pattern";
type Job = { type: "a"; n: number; o?: { x: string } } | { type: "b"; s: string | null };
const isA = (job: Job): job is Extract<Job, { type: "a" }> => job.type === "a";
export const converted = (job: Job, n: number, list: string[], data: unknown) => [
  match(job).with({ o: { x: P.select() } }, (x) => x.length).with({ s: P.string }, (b) => b.s.length).otherwise((j) => j.type),
  match(job).when(isA, (a) => a.n).otherwise(() => 0),
  match(job).with({ type: "a", n: P.when((n) => n > 1) }, (a) => a.n).run(),
  match(n).with(0, () => "").with(P.number, (other) => other.toFixed()).exhaustive(),
  match(list).with([], () => 0).with([P._, ...P.array()], ([first]) => first.length).exhaustive(),
  match(data).with(P.instanceOf(Error), (e) => e.message).with({ n: P.number }, (o) => o.n).otherwise(() => 0),
  isMatching({ type: "a" }, job) ? job.n : 0,
];
export const left = <T extends "x" | "y">(job: Job, list: string[], generic: T) => [
  match(job).when(isA, () => 0).otherwise((b) => b.s),
  match(list).with(P.nullish, () => 0).otherwise(() => 1),
  match<"x" | "y">(generic).with("x", () => 1).with("y", () => 2).exhaustive(),
];`;
  const { texts, left } = migrate({ "a.ts": before }, { typescript: "typescript" });
  expect(left["a.ts"]).toHaveLength(3);
  expect(texts["a.ts"]).toContain(before.slice(before.indexOf("export const left")));
  expect(typeErrors({ "before.ts": before, "after.ts": texts["a.ts"] }, "typescript")).toBe("");
});
