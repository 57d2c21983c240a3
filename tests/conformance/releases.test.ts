// A library may publish compiled code, which its users then run on a later runtime. Two builds
// called themselves 1.0.0, so their folders add the commit.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { execute } from "./harness/execute.js";
import { compiledFolder, programs, readProgram } from "./releases/programs.js";

const recorded = readdirSync(compiledFolder, { recursive: true }).filter((name) =>
  name.endsWith(".js"),
);

test.each(recorded)("%s does what its source does", async (name) => {
  const compiled = readProgram(join(compiledFolder, name));
  const expected = await execute([programs.get(basename(name).split(".")[0])]);
  expect(expected.join("\n")).not.toContain("uncaught");
  expect(compiled.code).toContain("._variant");
  expect(await execute([compiled])).toEqual(expected);
});
