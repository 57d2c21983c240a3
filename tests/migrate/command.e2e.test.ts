// The command as a user gets it, and under the versions of TypeScript that run in its own process.
import { statSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { locked, Project } from "../install/project.js";
import { tarball } from "../install/sources.js";
import { migrate, typeErrors } from "./harness.js";
import { expressions, programOf } from "./results-program.js";

describe("from the packed tarball", () => {
  const project = new Project();
  const command = (...args) => project.run("npx", "--no", "--", "rusty-enum", "migrate", ...args);
  const program = `import { err, ok } from "neverthrow";\r
import { match, P } from "ts-pattern";\r
\r
const check = (value) =>\r
  match(value)\r
    .with({ id: P.select(P.number) }, (id) => ok(id))\r
    .otherwise(() => err("no id"));\r
\r
for (const value of [{ id: 1 }, null]) console.log(check(value).match((id) => \`#\${id}\`, (why) => why));\r
`;

  beforeAll(async () => {
    await project.install(
      await tarball(project),
      locked("neverthrow"),
      locked("ts-pattern"),
      "typescript@5.4.5",
    );
    project.write("src/main.js", program, 0o755);
    project.write("src/broken.js", 'import { match } from "ts-pattern";\nmatch(');
  });
  afterAll(() => project.remove());

  test("it shows a diff, writes only with --write, and then has nothing more to do", async () => {
    const printed = await project.node("src/main.js");
    const preview = await command("src");
    expect(preview).toContain('+    "{ id: id @ is number }": (id) => Ok(id),');
    expect(preview).toContain("src/broken.js: it does not parse");
    expect(preview).toContain(
      "ts-pattern: 1 of 1 site converted, 0 left.\nneverthrow: 3 of 3 sites converted, 0 left.\n1 file would change.",
    );
    expect(project.read("src/main.js")).toBe(program);

    expect(await command("src", "--write")).toContain("1 file changed.");
    const converted = project.read("src/main.js");
    expect(converted).not.toMatch(/neverthrow|ts-pattern|[^\r]\n/);
    expect(statSync(project.path("src/main.js")).mode & 0o777).toBe(0o755);
    expect(await project.node("src/main.js")).toBe(printed);

    expect(await command("src", "--write")).toContain("No file changes.");
    expect(project.read("src/main.js")).toBe(converted);
  });

  test.each([
    [[], "Give the files or folders"],
    [["nowhere"], "Cannot read nowhere: no such file or directory."],
    [["node_modules/neverthrow/dist"], "holds no source file"],
    [["src", "--wrte"], 'Unknown option "--wrte"'],
  ])("it refuses %j", (args, message) => expect(command(...args)).rejects.toThrow(message));
});

test.each(["typescript-5", "typescript-6"])("%s gives what version 7 gives", (typescript) => {
  const files = {
    "a.ts": `\ufeff// 🦀\n${programOf(expressions)}`,
    "held.ts": 'import { ok } from "neverthrow";\nexport const made = ok(1);',
    "holder.ts": 'import { made } from "./held";\nmade.isOk() && JSON.stringify(made);',
  };
  const { texts, left } = migrate(files, { typescript });
  expect({ texts, left }).toEqual({
    ...migrate(files, { typescript: "typescript" }),
    plan: undefined,
  });
  expect(texts["held.ts"]).toBe(files["held.ts"]);
  expect(texts["a.ts"]).not.toContain("neverthrow");
  expect(typeErrors({ "a.ts": texts["a.ts"] }, typescript)).toBe("");
});
