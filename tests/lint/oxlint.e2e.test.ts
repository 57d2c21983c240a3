// oxlint, where the types come from TypeScript 7's process.
import { afterAll, beforeAll, expect, test } from "vitest";
import { root } from "../../scripts/paths.js";
import { locked, Project } from "../install/project.js";
import { cases, ruleNames } from "./cases/index.js";
import { bodyOf, writeCases } from "./harness.js";
import { installInto, oxlint } from "./linters.js";

const project = new Project();
const base = { jsPlugins: ["rusty-enum/eslint"], categories: { correctness: "off" } };
const turnedOn = (names) =>
  Object.fromEntries(names.map((name) => [`rusty-enum/${name}`, "error"]));

beforeAll(async () => {
  await installInto(project, "oxlint@1", locked("typescript"), locked("neverthrow"));
  writeCases(project);
  const overrides = ruleNames.map((rule) => ({ files: [`${rule}/*.ts`], rules: turnedOn([rule]) }));
  project.write(".oxlintrc.json", JSON.stringify({ ...base, overrides }));
});
afterAll(() => project.remove());

test("reports each case in its place", () => {
  const { diagnostics, fileCount, stderr } = oxlint(project, ruleNames);
  expect(stderr).toBe("");
  expect(fileCount).toBe(cases.length);
  for (const { file, text, ranges, says } of cases) {
    const own = diagnostics.filter(({ filename }) => filename === file);
    // oxlint counts bytes.
    const offsetOf = (bytes) => Buffer.from(text).subarray(0, bytes).toString().length;
    const found = own
      .map(({ labels: [{ span }] }) => [offsetOf(span.offset), offsetOf(span.offset + span.length)])
      .sort(([a], [b]) => a - b);
    expect.soft(found, text).toEqual(ranges);
    for (const { message } of own) expect.soft(message).toContain(says);
  }
});

test("--fix-suggestions takes each first suggestion", () => {
  oxlint(project, ["--fix-suggestions", ...ruleNames]);
  for (const { file, text, fixes } of cases) {
    expect.soft(bodyOf(project.read(file))).toBe(fixes[0] ?? bodyOf(text));
  }
});

test("the examples and the playground pass the recommended rules", () => {
  project.write("own.json", JSON.stringify({ ...base, rules: turnedOn(ruleNames.slice(0, -1)) }));
  const args = ["-c", project.path("own.json"), "examples", "playground"];
  const { diagnostics, stderr } = oxlint(project, args, root);
  expect(stderr).toBe("");
  const found = diagnostics.map(
    ({ filename, labels, message }) => `${filename}:${labels[0]?.span.line} ${message}`,
  );
  // These take types to find, so they show that both folders were linted with them.
  const wildcards = found.filter((line) => line.includes("would hide a new variant"));
  expect(wildcards).toContainEqual(expect.stringMatching(/^examples.* stands for /));
  expect(wildcards).toContainEqual(expect.stringMatching(/^playground.* stands for /));
  expect(found.filter((line) => !wildcards.includes(line)).sort()).toEqual([
    // These two are there to show the warning.
    expect.stringMatching(/^examples\/next\/test\/routes\/left-alone\/.* This arm never runs/),
    expect.stringMatching(/^playground\/examples\/unreachable\.ts:\d+ This arm never runs/),
  ]);
});
