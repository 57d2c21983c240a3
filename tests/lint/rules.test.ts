import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import plugin from "rusty-enum/eslint";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { root } from "../../scripts/paths.js";
import { examplesIn } from "../install/doc-examples.js";
import { Project } from "../install/project.js";
import { lint, typedProject } from "./babel-linter.js";
import { cases, ruleNames } from "./cases/index.js";
import { applied, rangesOf, testCases } from "./harness.js";

const typed = typedProject();
const untyped = new Project();
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});

afterEach(() => warn.mockClear());
afterAll(() => {
  typed.remove();
  untyped.remove();
});

describe("with types", () => {
  const known = new Map();
  testCases(typed, "7", (one) => {
    if (!known.has(one)) known.set(one, lint(typed, one.rule, one.file, one.text));
    expect(warn).not.toHaveBeenCalled();
    return known.get(one);
  });

  test("compiles leaves another library's match alone", () => {
    const text = 'import { router } from "./lib.js"; router.match({ ...{} });';
    expect(lint(typed, "compiles", "foreign.ts", text)).toEqual([]);
    expect(lint(untyped, "compiles", "foreign.ts", text)).toHaveLength(1);
  });

  test.each([
    ['export { match } from "rusty-enum";', [/\(not-imported\).* add the module to importSources/]],
    ["export const match = (value: unknown, arms: object) => 0;", []],
  ])("compiles knows whose match comes through %s", (source, expected) => {
    typed.write("barrel.ts", source);
    const text = 'import { match } from "./barrel.js"; match(0 as never, { _: () => 0 });';
    expect(lint(typed, "compiles", "through.ts", text).map(({ message }) => message)).toEqual(
      expected.map((pattern) => expect.stringMatching(pattern)),
    );
  });
});

test.each(ruleNames)("the docs' example of %s is reported where it says", (rule) => {
  const page = readFileSync(join(root, "docs/lint.md"), "utf8");
  const [{ code }] = examplesIn(page.slice(page.indexOf(`## \`${rule}\``)));
  const marked = code
    .split("\n")
    .flatMap((line, at) => (line.endsWith("// reported") ? at + 1 : []));
  expect(code).toMatch(/\/\/ reported$.*\/\/ fine$/ms);
  expect(lint(typed, rule, `docs/${rule}.ts`, code).map(({ line }) => line)).toEqual(marked);
});

describe("in an editor", () => {
  const calling = (name) => `import { ${name} } from "../lib.js";\n${name}();`;
  const count = (file, text) => lint(typed, "must-use", file, text).length;

  test("the unsaved text counts, and is forgotten once the saved text is back", () => {
    typed.write("editor/a.ts", calling("zero"));
    expect(count("editor/a.ts", calling("zero"))).toBe(0);
    expect(count("editor/a.ts", `// typing\n${calling("save")}`)).toBe(1);
    expect(count("editor/a.ts", calling("find"))).toBe(0);
    expect(count("editor/a.ts", calling("zero"))).toBe(0);
  });

  test("a file that was never saved has types", () => {
    expect(count("editor/new.ts", calling("save"))).toBe(1);
  });

  test("a change to another file is seen", () => {
    const text = 'import { step } from "./step.js";\nstep();';
    typed.write("editor/b.ts", text);
    typed.write("editor/step.ts", "export const step = () => 1;");
    expect(count("editor/b.ts", text)).toBe(0);
    typed.write("editor/step.ts", 'export { save as step } from "../lib.js";');
    expect(count("editor/b.ts", text)).toBe(1);
  });

  test("a byte order mark moves nothing", () => {
    const text = `\ufeff${calling("save")}`;
    typed.write("editor/marked.ts", text);
    expect(count("editor/marked.ts", text)).toBe(1);
  });
});

describe("with no types", () => {
  test("each rule finds what syntax shows, and says once what it is missing", () => {
    for (const { rule, file, text, ranges, isPlainToSee } of cases) {
      const found = rangesOf(text, lint(untyped, rule, file, text));
      expect.soft(found, text).toEqual(isPlainToSee ? ranges : []);
    }
    expect(warn.mock.calls.map(([line]) => line.split(" ")[0])).toEqual(
      ["must-use", "missing-arms", "no-identity-compare", "no-wildcard-arm"].map(
        (rule) => `rusty-enum/${rule}`,
      ),
    );
    expect(warn.mock.calls[0][0]).toContain("projectService");
  });

  test("importSources names the modules that re-export the runtime", () => {
    const text = 'import { Ok } from "#result"; Ok(1);';
    expect(lint(untyped, "must-use", "a.ts", text)).toEqual([]);
    expect(lint(untyped, "must-use", "a.ts", text, { importSources: ["#result"] })).toHaveLength(1);
    expect(() => lint(untyped, "must-use", "a.ts", text, { importSources: "#result" })).toThrow(
      'option "importSources" must be an array',
    );
  });

  test("a CommonJS file is given a require", () => {
    const text = '"use strict";\nconst { None } = require("rusty-enum");\nx === None();';
    const [{ suggestions }] = lint(untyped, "no-identity-compare", "a.cjs", text);
    expect(applied(text, suggestions[0])).toBe(
      '"use strict";\nconst { equals } = require("rusty-enum");\nconst { None } = require("rusty-enum");\nequals(x, None());',
    );
  });

  test("a TypeScript that fails is reported, and ends nothing", async () => {
    const exports = { "./sync": "./sync.js" };
    untyped.write("broken/node_modules/typescript/package.json", JSON.stringify({ exports }));
    untyped.write("broken/node_modules/typescript/sync.js", 'throw new Error("no binary");');
    const { default: fresh } = await import(`${join(root, "packages/lint/dist/index.js")}?fresh`);
    const text = 'import { Ok } from "rusty-enum"; Ok(1);';
    const linter = new Linter({ cwd: untyped.folder });
    expect(
      linter.verify(text, fresh.configs.recommended, untyped.path("broken/a.js")),
    ).toHaveLength(1);
    expect(warn.mock.calls[0][0]).toContain("TypeScript failed: no binary");
  });
});

test("every rule has cases, and all but two are recommended", () => {
  expect(Object.keys(plugin.rules)).toEqual(ruleNames);
  expect(Object.keys(plugin.configs.recommended.rules)).toEqual(
    ruleNames.slice(0, -2).map((rule) => `rusty-enum/${rule}`),
  );
});
