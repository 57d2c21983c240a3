import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { readDeclarationFiles } from "../plugins/declaration-files.ts";
import { createChecker } from "../src/typescript/checker.ts";
import { example, home } from "./support.ts";

const checker = createChecker(readDeclarationFiles());
const message = example("message.ts");

test.each(readdirSync(`${home}examples`))("%s has no type errors", (name) => {
  expect(checker.problems(example(name))).toEqual([]);
});

test("deleting an arm is an error that names the variant", () => {
  const problems = checker.problems(message.replace('Quit: () => "quit",', ""));
  expect(problems.map((problem) => problem.message)).toEqual([expect.stringContaining("Quit")]);
});

test("deleting the last pattern is an error that spells a missing one", () => {
  const problems = checker.problems(example("patterns.ts").replace("_: () => state,", ""));
  expect(problems[0]?.message).toMatch(/\((Idle|Loading|Shown)[^"]*, (Fetch|Reply|Cancel)/);
});

test("a described enum takes its types from zod", () => {
  const problems = checker.problems(example("decode.ts").replace("Rect(3, 4)", 'Rect(3, "4")'));
  expect(problems).toMatchObject([{ message: expect.stringMatching(/'string'.*'number'/) }]);
});

test("React's types are real", () => {
  const [problem] = checker.problems("export const a = <progress max={{}} />;");
  expect(problem.message).toContain("not assignable to type 'string | number | undefined'");
});

test("plain TypeScript is checked when the source is not TSX", () => {
  const source = "const same = <T>(x: T) => x;\nconst n: number = same('a');";
  expect(checker.problems(source)).toMatchObject([{ code: 2322, from: source.indexOf("n: ") }]);
});

test("hover shows a payload's type, and completion the variants", () => {
  expect(checker.hover(message, message.indexOf("y) =>"))?.signature).toContain("y: number");
  const completions = checker.completions(message, message.indexOf("Move(3"));
  expect(completions.map(({ label }) => label).sort()).toEqual(["Move", "Quit", "Write"]);
});
