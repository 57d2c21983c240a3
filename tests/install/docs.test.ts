import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import babel from "@babel/core";
import swc from "@swc/core";
import rustyEnum from "rusty-enum/babel";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/paths.js";
import { examplesIn, promisedOutput } from "./doc-examples.js";
import { Project } from "./project.js";
import { typeCheck } from "./typescript.js";

const require = createRequire(import.meta.url);

const docs = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const examples = ["README.md", ...docs.map((name) => `docs/${name}`)].flatMap((page) =>
  examplesIn(readFileSync(join(root, page), "utf8")).map((example) => ({
    ...example,
    place: `${page}:${example.line}`,
    filename: `${basename(page, ".md")}-${example.line}.${example.language}`,
  })),
);

const project = new Project();
beforeAll(() => symlinkSync(join(root, "node_modules"), project.path("node_modules")));
afterAll(() => project.remove());

function withBabel({ code, filename }, plugins) {
  const presets = [
    [require("@babel/preset-react"), { runtime: "automatic" }],
    require("@babel/preset-typescript"),
  ];
  return babel.transformSync(code, { filename, configFile: false, plugins, presets }).code;
}

function withSwc({ code, filename, language }) {
  const jsc = {
    parser: { syntax: "typescript", tsx: language === "tsx" },
    target: "esnext",
    transform: { react: { runtime: "automatic" } },
    experimental: {
      cacheRoot: project.path(".swc"),
      plugins: [[require.resolve("rusty-enum/swc"), {}]],
    },
  };
  return swc.transformSync(code, { filename, swcrc: false, jsc }).code;
}

const builds = [
  ["uncompiled", (example) => withBabel(example, [])],
  ["compiled by Babel", (example) => withBabel(example, [rustyEnum])],
  ["compiled by SWC", withSwc],
];

const withoutFormatting = (code) =>
  babel.transformSync(code, { configFile: false, minified: true, comments: false }).code;

test("the README has an example that prints, and shows what it compiles to", () => {
  const [first] = examples;
  expect(first.place).toMatch(/^README/);
  expect(promisedOutput(first)).not.toBe("");
  expect(first.compiled).toContain("switch");
});

test("every example type-checks", async () => {
  for (const { filename, code } of examples) project.write(filename, code);
  const files = examples.map(({ filename }) => filename);
  const options = { module: "nodenext", jsx: "react-jsx", skipLibCheck: true };
  expect(await typeCheck(project, "7", files, options)).toBe("");
});

describe.each(examples.map((example) => [example.place, example]))("%s", (_, example) => {
  test.each(builds)("prints what its comments say, %s", async (_, build) => {
    project.write(`${example.filename}.js`, build(example));
    expect(await project.node(`${example.filename}.js`)).toBe(promisedOutput(example));
  });

  if (example.compiled === undefined) return;
  test("compiles to the block that follows it", () => {
    const output = withBabel(example, [rustyEnum]);
    expect(withoutFormatting(example.compiled), output).toBe(withoutFormatting(output));
  });
});

describe("reading a page", () => {
  const block = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
  const mark = "<!-- compiled -->\n";

  test("takes ts and tsx blocks, indented ones too, and only a marked js block", () => {
    const indented = block("tsx", "b").replace(/^(?=.)/gm, "  ");
    const page = [block("ts", "a"), block("js", "config"), indented, mark, block("js", "c")];
    expect(examplesIn(page.join(""))).toEqual([
      { line: 1, language: "ts", code: "a\n" },
      { line: 7, language: "tsx", code: "  b\n", compiled: "c\n" },
    ]);
  });

  test.each([
    ["before any example", mark + block("js", "a")],
    ["before another language", block("ts", "a") + mark + block("json", "1")],
    ["at the end", block("ts", "a") + mark],
  ])("refuses a mark %s", (_, page) => {
    expect(() => examplesIn(page)).toThrow("belongs between a ts block and a js block");
  });

  test("expects only the comments that follow a console.log", () => {
    const code =
      '// note\nlet a; // aside\nconsole.log(\n"// x",\n); // // x\nconsole.log(1); // 1';
    expect(promisedOutput({ code, language: "ts" })).toBe("// x\n1");
  });
});
