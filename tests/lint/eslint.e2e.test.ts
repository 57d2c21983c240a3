// ESLint with typescript-eslint, which brings the types of TypeScript 5 and 6.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { locked, Project } from "../install/project.js";
import { typeCheck } from "../install/typescript.js";
import { ruleNames } from "./cases/index.js";
import { testCases, writeCases } from "./harness.js";
import { eslint, installInto } from "./linters.js";

const config = `import rustyEnum from "rusty-enum/eslint";
import tseslint from "typescript-eslint";

export default [
  { languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } },
  ...${JSON.stringify(ruleNames)}.map((rule) => ({
    files: [rule + "/*.ts"],
    plugins: { "rusty-enum": rustyEnum },
    rules: { ["rusty-enum/" + rule]: "error" },
  })),
];
`;

const unsaved = `import { ESLint } from "eslint";
const linter = new ESLint();
for (const call of ["zero", "save", "zero"]) {
  const text = \`import { \${call} } from "../lib.js"; \${call}();\`;
  const [{ errorCount }] = await linter.lintText(text, { filePath: "must-use/0.ts" });
  console.log(errorCount);
}
`;

describe.each([
  ["9", "5.4"],
  ["10", "6"],
] as const)("ESLint %s with TypeScript %s", (version, typescript) => {
  const project = new Project();
  let linted: ReturnType<typeof eslint>;

  beforeAll(async () => {
    const tools = [
      `eslint@${version}`,
      "typescript-eslint@8",
      `typescript@~${typescript === "6" ? "6.0" : typescript}`,
    ];
    await installInto(project, ...tools, locked("neverthrow"));
    writeCases(project);
    project.write("eslint.config.js", config);
    linted = eslint(project, ...ruleNames);
  });
  afterAll(() => project.remove());

  testCases(project, typescript, ({ file }) => linted.messages[file]);

  test("no rule misses its types", () => expect(linted.stderr).toBe(""));

  test("an editor's unsaved text counts", async () => {
    project.write("editor.js", unsaved);
    expect(await project.node("editor.js")).toBe("0\n1\n0");
  });

  test("configs.recommended works from CommonJS, and warns where it has no types", () => {
    project.write(
      "plain.config.cjs",
      'module.exports = [require("rusty-enum/eslint").configs.recommended];',
    );
    project.write("plain.js", 'import { Ok } from "rusty-enum";\nOk(1);\n');
    const { messages, stderr } = eslint(project, "-c", "plain.config.cjs", "plain.js");
    expect(messages["plain.js"]).toMatchObject([{ ruleId: "rusty-enum/must-use", line: 2 }]);
    expect(stderr).toMatch(/^rusty-enum\/must-use has no types for .*plain\.js, so it /);
  });

  test("a config that is written in TypeScript type-checks", async () => {
    project.write(
      "typed.config.ts",
      `import { defineConfig } from "eslint/config";
import rustyEnum from "rusty-enum/eslint";
export default defineConfig(rustyEnum.configs.recommended, { plugins: { own: rustyEnum } });`,
    );
    const options = { module: "nodenext", skipLibCheck: true };
    expect(await typeCheck(project, typescript, ["typed.config.ts"], options)).toBe("");
  });
});
