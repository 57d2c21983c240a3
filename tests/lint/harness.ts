// Puts the cases into a project, and judges what a linter says of them.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/paths.js";
import type { Project } from "../install/project.js";
import { type TypeScript, typeCheck } from "../install/typescript.js";
import { cases } from "./cases/index.js";

export function writeCases(project: Project): void {
  cpSync(join(root, "tests/lint/project"), project.folder, { recursive: true });
  for (const { file, text } of cases) project.write(file, text);
}

export const applied = (text: string, { fix }): string =>
  text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);

/** Without the imports, which a suggestion may add to. */
export const bodyOf = (text: string): string =>
  text.slice(text.indexOf("\n", text.indexOf("../lib.js")) + 1);

const offsetOf = (text: string, line: number, column: number): number =>
  [...text.split("\n").slice(0, line - 1), ""].join("\n").length + column - 1;

export const rangesOf = (text: string, messages) =>
  messages.map(({ line, column, endLine, endColumn }) => [
    offsetOf(text, line, column),
    offsetOf(text, endLine, endColumn),
  ]);

/** `messagesOf` gives ESLint's messages for one of the cases. */
export function testCases(project: Project, typescript: TypeScript, messagesOf): void {
  test.each(cases.map((one) => [one.rule, one.code, one]))("%s: %j", (_, __, one) => {
    const messages = messagesOf(one);
    expect(rangesOf(one.text, messages), JSON.stringify(messages)).toEqual(one.ranges);
    for (const { message } of messages) expect(message).toContain(one.says);
    const suggestions = messages[0]?.suggestions ?? [];
    expect(suggestions.map((each) => bodyOf(applied(one.text, each)))).toEqual(one.fixes);
  });

  test("every suggestion gives code that type-checks", async () => {
    const files = cases.flatMap((one) =>
      (messagesOf(one)[0]?.suggestions ?? []).map((suggestion, index) => {
        const file = `fixed-${one.file.replace(".ts", `-${index}.ts`)}`;
        project.write(file, applied(one.text, suggestion));
        return file;
      }),
    );
    expect(files).toHaveLength(cases.flatMap(({ fixes }) => fixes).length);
    const options = {
      module: "nodenext",
      lib: ["es2023"],
      skipLibCheck: true,
      noUnusedParameters: true,
    };
    expect(await typeCheck(project, typescript, files, options)).toBe("");
  });
}
