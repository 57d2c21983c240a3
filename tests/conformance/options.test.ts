import { describe, expect, test } from "vitest";
import { withBabel, withStandalone, withSwc } from "./harness/compilers.js";
import { execute } from "./harness/execute.js";
import { compileAloud } from "./harness/printed.js";
import { sourceFile } from "./harness/program.js";

const foreignCall = `log({ match: () => "foreign" }.match({ _: () => "inlined" }));`;

describe.each([
  ["withBabel", withBabel],
  ["withSwc", withSwc],
  ["withStandalone", withStandalone],
])("%s", (_, compile) => {
  test.each([
    [{ method: "skip" }, 'unknown option "method". Valid options: methods, importSources, report'],
    [{ methods: "all" }, 'option "methods" must be "guard", "assume" or "skip", got "all".'],
    [{ methods: null }, 'option "methods" must be "guard", "assume" or "skip", got null.'],
    [{ importSources: "a" }, 'option "importSources" must be an array of module names, got "a".'],
    [{ importSources: [1] }, 'option "importSources" must be an array of module names, got [1].'],
    [{ report: "yes" }, 'option "report" must be true, false or "data", got "yes".'],
  ])("refuses %j, also for a file without a site", (plugin, message) => {
    for (const code of [foreignCall, "log(1);"]) {
      expect(() => compile(sourceFile("main.js", code), { plugin })).toThrow(
        `rusty-enum: ${message}`,
      );
    }
  });

  test.each([
    ["node_modules/library/main.js", "foreign"],
    ["app/node_modules/library/main.js", "foreign"],
    ["my_node_modules/main.js", "inlined"],
  ])("assume does not vouch for dependencies: %s", async (path, result) => {
    const output = compile(sourceFile(path, foreignCall), { plugin: { methods: "assume" } });
    expect(await execute([output])).toEqual([result]);
  });
});

describe("report", () => {
  const code =
    "x.match({ A: () => 1, B: async () => 2 });\nx.match({ ...arms });\n  x.match({ A: arm });";
  const file = sourceFile("/app/main.js", code);

  test("the standalone compiler leaves printing to its caller", () => {
    expect(compileAloud("withStandalone", file, { report: true }).printed).toEqual([]);
  });

  test.each(["withBabel", "withSwc"])(
    "%s prints each site that is left and each arm that stays a function, and only when asked",
    (name) => {
      expect(compileAloud(name, file, { report: true }).printed).toEqual([
        "rusty-enum: /app/main.js:1:23 this arm stays a function (async): it is async or a generator. To change that, await in the function around the match instead.",
        "rusty-enum: /app/main.js:2:3 left to the runtime (spread): the arms contain a spread. To change that, write each arm out.",
        "rusty-enum: /app/main.js:3:5 left to the runtime (not-a-function): an arm is not a function written in place. To change that, wrap it, as in (x) => render(x).",
        "rusty-enum: 1 of 3 sites compiled in /app/main.js.",
      ]);
      expect(compileAloud(name, file, { report: false }).printed).toEqual([]);
    },
  );
});
