import { spawnSync } from "node:child_process";
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { afterEach, beforeEach, expect, test } from "vitest";
import { Project } from "../install/project.js";
import { int, struct } from "./cases.js";
import { bin, generate } from "./support.js";

const schema = { title: "Größe", ...struct({ x: int }) };
const { code } = generate(schema);

let project: Project;
beforeEach(() => {
  project = new Project();
  project.write("schema.json", JSON.stringify(schema));
});
afterEach(() => project.remove());

function run(line, input?) {
  const args = [bin, ...line.split(" ").filter(Boolean)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project.folder,
    encoding: "utf8",
    input,
  });
  return { status, stdout, stderr };
}

const done = (stdout) => ({ status: 0, stdout, stderr: "" });
const failed = (message) => ({
  status: 1,
  stdout: "",
  stderr: `rusty-enum generate: ${message}\n`,
});

test("--help and --version", () => {
  const { version } = JSON.parse(
    readFileSync(new URL("../../package.json", import.meta.url), "utf8"),
  );
  expect(run("--version")).toEqual(done(`${version}\n`));
  expect(run("--help")).toEqual(done(expect.stringMatching(/^ {2}generate /m)));
  expect(run("generate -h")).toEqual(done(expect.stringContaining("--int64")));
});

test.each([
  ["", "Give a command: generate"],
  ["make", 'Unknown command "make".'],
  ["generate", "Give the schema's file."],
  ["generate schema.json types.ts", "Name the output with --out."],
  ["generate schema.json --output types.ts", 'Unknown option "--output".'],
  ["generate schema.json --out --check", "--out needs a value."],
  ["generate schema.json --check=no", "--check takes no value."],
  ["generate schema.json --check", "--check needs --out"],
  ["generate schema.json --int64 string", '--int64 is bigint or number, not "string".'],
])("`%s` is a misuse", (line, message) => {
  expect(run(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("--check fails until the file is written, and again when the schema changes", () => {
  const line = "generate schema.json --out src/types.ts";
  const remedy = "Run this command without --check.";
  expect(run(`${line} --check`)).toEqual(failed(`src/types.ts does not exist. ${remedy}`));
  expect(run(line)).toEqual(done("Wrote src/types.ts.\n"));
  expect(project.read("src/types.ts")).toBe(code);

  const fromWindows = code.replaceAll("\n", "\r\n");
  project.write("src/types.ts", fromWindows);
  expect(run(`${line} --check`)).toEqual(done("src/types.ts is up to date.\n"));

  project.write("schema.json", JSON.stringify(int));
  expect(run(`${line} --check`)).toEqual(failed(`src/types.ts is out of date. ${remedy}`));
  expect(project.read("src/types.ts")).toBe(fromWindows);
});

test.each(["utf8", "utf16le"] as const)(
  "standard input in %s, with a byte order mark",
  (encoding) => {
    expect(run("generate -", Buffer.from(`\ufeff${JSON.stringify(schema)}`, encoding))).toEqual(
      done(code),
    );
  },
);

test("a default beyond 2^53 stays exact, and warnings stay out of the code", () => {
  const max = '{"type":"integer","format":"uint64","default":18446744073709551615}';
  expect(run("generate -", `{"properties":{"max":${max},"\\u001b":{"not":{}}}}`)).toEqual({
    status: 0,
    stdout: expect.stringContaining("{ default: 18446744073709551615n }"),
    stderr: expect.stringMatching(/^warning: #\/properties\/\\u001b is left unchecked.*\n$/),
  });
});

test.each([
  ["bad.json", '{\n  "type": ', /bad\.json: Invalid JSON at line 2, column 11/],
  ["bad.json", '{"$defs":{"A":{},"A":{}}}', /has "A" twice/],
  ["bad.json", "[".repeat(600) + "]".repeat(600), /nested over 512 deep/],
  ["bad.yaml", "openapi: 3.1.0", /Convert YAML to JSON first/],
  ["bad.json", "", /bad\.json is empty/],
  ["bad.json", Buffer.from('{"title":"é"}', "latin1"), /not valid UTF-8/],
  ["bad.json", '{"$ref":"schema.json"}', /outside the file/],
])("the old output outlives bad input: %#", (name, text: any, message) => {
  project.write("types.ts", code);
  project.write(name, text);
  const { status, stderr } = run(`generate ${name} --out types.ts`);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(message) });
  expect(project.read("types.ts")).toBe(code);
});

test.each([
  ["none.json", "Cannot read none.json: no such file or directory."],
  ["schema.json --out .", "Cannot use .: it is not a regular file."],
  [
    "schema.json --out schema.json",
    "schema.json was not written by this command. Delete it to replace it.",
  ],
])("`%s` fails in one line", (line, message) => {
  expect(run(`generate ${line}`)).toEqual(failed(message));
  expect(JSON.parse(project.read("schema.json"))).toEqual(schema);
});

test("a link stays a link, its file keeps its mode, and no copy is left behind", () => {
  project.write("real/types.ts", generate(int).code, 0o640);
  symlinkSync("real/types.ts", project.path("types.ts"));
  expect(run("generate schema.json -o types.ts").status).toBe(0);
  expect(project.read("real/types.ts")).toBe(code);
  expect(lstatSync(project.path("types.ts")).isSymbolicLink()).toBe(true);
  expect(statSync(project.path("real/types.ts")).mode & 0o777).toBe(0o640);
  expect(readdirSync(project.path("real"))).toEqual(["types.ts"]);
});
