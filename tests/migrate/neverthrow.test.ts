import { beforeAll, describe, expect, test } from "vitest";
import { summaryOf } from "../../packages/cli/src/migrate/report.js";
import { load, type Migrated, migrate, resultsBehaviour, typeErrors } from "./harness.js";
import { expressions, programOf } from "./results-program.js";

const typed = { typescript: "typescript" };

describe("a converted program", () => {
  const before = programOf(expressions);
  let after = "";
  let behaviours = [];
  beforeAll(async () => {
    const { texts, left } = migrate({ "a.ts": before }, typed);
    expect(left["a.ts"]).toEqual([]);
    after = texts["a.ts"];
    for (const { exports } of [load(before), load(after), load(after, true)])
      behaviours = [...behaviours, await resultsBehaviour(exports)];
  });

  test.each(expressions.map((each, index) => [each, index]))("does the same: %s", (_, index) => {
    const [original, ...converted] = behaviours.map((each) => each[index]);
    expect(converted).toStrictEqual([original, original]);
  });

  test("type-checks as before, with no neverthrow, any or cast", () => {
    expect(after).not.toMatch(/neverthrow|\bany\b| as (?!const)/);
    expect(typeErrors({ "before.ts": before, "after.ts": after }, "typescript"), after).toBe("");
  });
});

describe("what would behave differently is left", () => {
  const rows = [
    ["safeTry(function* () { try { return ok(yield* r); } finally { seen(1); } })", "`finally`"],
    [
      "safeTry(function* () { for (const n of new Set([1]).values()) yield* half(n); return r; })",
      "iterator",
    ],
    [
      "safeTry(function* () { yield* (function* () { yield* r; })(); return r; })",
      "not known to be a Result",
    ],
    ["fromPromise(Promise.reject(1), async () => 1)", "does not await"],
    ["(seen as (x: unknown) => unknown)(r) instanceof Ok", "need not be a Result"],
    ["chain instanceof ResultAsync", "no class"],
    ["JSON.stringify(r)", "own fields"],
    ["({ ...r })", "own fields"],
    ["JSON.parse('1').match((n: number) => n, String)", "has no type"],
    ["[r].at(0)?.asyncMap(async (n) => n)", "?."],
    ["class extends Ok<1, 2> {}", "no counterpart"],
  ];
  let migrated: Migrated;
  beforeAll(() => {
    migrated = migrate(
      Object.fromEntries(rows.map(([body], index) => [`${index}.ts`, programOf([body])])),
      typed,
    );
  });

  test.each(rows.map((row, index) => [...row, `${index}.ts`]))("%s", (body, reason, name) => {
    expect(migrated.left[name]).toEqual([expect.stringContaining(reason)]);
    expect(migrated.texts[name]).toBe(programOf([body]));
  });
});

describe("across files", () => {
  const files = {
    "src/make.ts":
      'import { ok, type Result } from "neverthrow";\nexport const make = (): Result<number, string> => ok(1);\n',
    "src/use.ts":
      'import { make } from "./make"; // why\nexport const n = make().asyncMap(async (n) => n);\n',
    "test/make.test.ts": 'import { make } from "../src/make";\nmake()._unsafeUnwrap();\n',
    "src/apart.ts":
      'import { ok } from "neverthrow";\nconst Ok = "🦀";\nexport const apart = ok(Ok);\n',
  };
  const blocker = {
    "src/send.ts": 'import { make } from "./make";\nmake().isOk() && JSON.stringify(make());\n',
  };

  test("a file that imports no neverthrow converts too, and paths that cover a part are named", () => {
    const { texts, plan } = migrate(files, { ...typed, paths: ["src"] });
    expect(texts).toEqual({
      ...files,
      "src/make.ts":
        'import { Ok, type ResultValue } from "rusty-enum";\nexport const make = (): ResultValue<number, string> => Ok(1);\n',
      "src/use.ts":
        'import { make } from "./make"; // why\nimport { Result } from "rusty-enum";\nexport const n = Result.async(make().map(async (n) => n)).map((pending) => pending);\n',
      "src/apart.ts":
        'import { Ok as RustyOk } from "rusty-enum";\nconst Ok = "🦀";\nexport const apart = RustyOk(Ok);\n',
    });
    expect(summaryOf(plan, undefined)).toMatch(
      /only part of the project[\s\S]*test\/make\.test\.ts/,
    );
  });

  test("files that are linked to a site that is left wait for it", () => {
    const { texts, plan } = migrate({ ...files, ...blocker }, typed);
    expect(Object.keys(files).filter((name) => texts[name] !== files[name])).toEqual([
      "src/apart.ts",
    ]);
    expect(summaryOf(plan, undefined)).toContain(
      "neverthrow: 1 of 6 sites converted, 1 left, 4 held back.",
    );
  });

  test("with --partial they do not, and a name that stays is not taken", () => {
    const mixed =
      'import { ok, Result } from "neverthrow";\nexport const all = Result.combine([ok(1)]);\nexport { Result };\n';
    const { texts } = migrate(
      { ...files, ...blocker, "mixed.ts": mixed },
      { ...typed, partial: true },
    );
    expect(texts["test/make.test.ts"]).toContain("make().unwrap()");
    expect(texts["mixed.ts"]).toBe(
      'import { Ok, Result as RustyResult } from "rusty-enum";\nimport { Result } from "neverthrow";\nexport const all = RustyResult.all([Ok(1)]);\nexport { Result };\n',
    );
  });

  test("a package that depends on neverthrow holds its users back", () => {
    const uses = 'import { get } from "sdk";\nget()._unsafeUnwrap();\n';
    const { texts, left } = migrate(
      {
        "a.ts": uses,
        "b.ts": files["src/make.ts"],
        "node_modules/sdk/package.json": '{ "dependencies": { "neverthrow": "8" } }',
      },
      typed,
    );
    expect(left["a.ts"]).toEqual([expect.stringContaining("sdk depends on neverthrow")]);
    expect(texts["a.ts"]).toBe(uses);
  });

  test("without TypeScript nothing changes, and the reason says what to install", () => {
    const { texts, left } = migrate(files);
    expect(texts).toEqual(files);
    expect(left["src/apart.ts"]).toEqual([expect.stringContaining("install TypeScript")]);
  });
});
