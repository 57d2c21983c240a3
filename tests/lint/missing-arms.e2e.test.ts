import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { typeCheck } from "../install/typescript.js";
import { lint, typedProject } from "./babel-linter.js";
import { applied } from "./harness.js";

const project = typedProject();
afterAll(() => project.remove());

// biome-ignore format: a table reads by rows
const armsBySubject = {
  found: ["Ok(None)", "Ok(Some('a'))", "Ok(Some(_))", "Err(Idle | Log(_))", "Err(Span(0, _))", "Err(Span(_, 1..))", "Err(!Idle)", "Err(Span(..))"],
  "[job, find(), flag]": ["(Idle, None, _)", "(_, Some(_), true)", "(Log(_), _, false)", "(Span(0, _), _, _)", "(_, None, true)", "(!Idle, _, true)", "(Idle, ..)"],
  "{ action, role, maybe }": ["{ action: { type: 'idle' } }", "{ role: Role.Admin }", "{ maybe: undefined }", "{ maybe: Idle, action: { type: 'log-line', text: '' } }", "{ maybe: is nullish, role: Role.Guest }", "{ maybe: Log(_) | Span(_, _) }"],
  "[action, odd, count as string | number | null]": ["({ text!: _ }, _, _)", "(_, Pair(_, ''), !null)", "(_, _, is string)", "({ type: 'idle' }, idle() | Class, _)", "(_, _, 1 | null)"],
  "[ids, flag]": ["([], true)", "([_], _)", "([_, _, ..], false)", "([0, ..], true)", "(_, false)"],
};

test("whichever arms are there, the suggestion completes a matchPattern", async () => {
  const matches = Object.entries(armsBySubject).flatMap(([subject, pool]) =>
    fc
      .sample(fc.shuffledSubarray(pool, { minLength: 1, maxLength: 4 }), { seed: 1, numRuns: 15 })
      .map((keys) => {
        const arms = keys.map((key) => `${JSON.stringify(key)}: zero`);
        return `matchPattern(${subject}, { ${arms.join(", ")} }, { Role });`;
      }),
  );
  const text = `import { matchPattern } from "rusty-enum";
import { action, find, flag, found, ids, job, maybe, odd, count, Role, role, zero } from "./lib.js";
${matches.join("\n")}`;
  const messages = lint(project, "missing-arms", "random.ts", text);
  expect(messages.length).toBeGreaterThan(matches.length / 2);

  const fixed = messages.reduceRight(
    (code, { suggestions }) => applied(code, suggestions[0]),
    text,
  );
  project.write("fixed.ts", fixed);
  const options = { module: "nodenext", skipLibCheck: true };
  expect(await typeCheck(project, "7", ["fixed.ts"], options), fixed).toBe("");
  expect(lint(project, "no-unreachable-arm", "fixed.ts", fixed)).toHaveLength(
    lint(project, "no-unreachable-arm", "random.ts", text).length,
  );
});
