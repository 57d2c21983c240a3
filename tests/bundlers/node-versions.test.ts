import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../scripts/paths.js";

test("a Node without process.getBuiltinModule is told which versions work", () => {
  const script = `delete process.getBuiltinModule;
    try { require("rusty-enum/compiler").compile("x.match({})", "a.js"); }
    catch ({ message }) { console.log(message); }`;
  expect(execFileSync(process.execPath, ["-e", script], { cwd: root, encoding: "utf8" })).toContain(
    `22.3 and up. This is Node ${process.versions.node}.`,
  );
});
