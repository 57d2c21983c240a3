import { readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, posix } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root } from "../../scripts/paths.js";
import { Project } from "./project.js";
import { tarball } from "./sources.js";

const project = new Project();
const home = "node_modules/rusty-enum";
const read = (name) => project.read(`${home}/${name}`);
const relativeImport = /(?:from |import |import\(|require\()"(\.\.?\/[^"]+)\.js"/g;
let packed = "";
let files = [];

beforeAll(async () => {
  packed = await tarball(project);
  await project.install(packed, "publint@0.3", "@arethetypeswrong/cli@0.18");
  files = readdirSync(project.path(home), { recursive: true })
    .filter((name) => statSync(project.path(`${home}/${name}`)).isFile())
    .sort();
});
afterAll(() => project.remove());

test("publint has nothing to say, not even a suggestion", async () => {
  const script = `import { publint } from "publint";
    const { messages } = await publint({ pkgDir: "${home}", pack: false });
    console.log(JSON.stringify(messages));`;
  expect(JSON.parse(await project.node("--input-type=module", "--eval", script))).toEqual([]);
});

test("attw finds no problem under any resolution", async () => {
  // The wasm is a file to fetch, with no types to resolve.
  const flags = ["--profile", "strict", "--exclude-entrypoints", "compiler.wasm"];
  const printed = await project.run(project.path("node_modules/.bin/attw"), packed, ...flags);
  expect(printed).toContain("No problems found");
});

function loadedByPath(folder) {
  const manifest = readFileSync(join(root, "packages", folder, "package.json"), "utf8");
  const { internalEntries = [] } = JSON.parse(manifest);
  return internalEntries.map((name) => `packages/${folder}/dist/cjs/${name}.js`);
}

test("it holds the entries, the code and types they reach, the docs, and nothing else", () => {
  const entries = Object.values(JSON.parse(read("package.json")).exports)
    .flatMap((target) => (typeof target === "string" ? target : Object.values(target)))
    .map(posix.normalize);
  const needed = new Set([
    ...entries,
    ...entries.map((name) => name.replace(/\.js$/, ".d.ts")),
    ...["LICENSE", "README.md", "swc/package.json", "packages/cli/bin.js"],
    "packages/bundlers/dist/LICENSES.txt",
    ...readdirSync(join(root, "packages")).flatMap(loadedByPath),
  ]);
  for (const name of needed) {
    if (name.includes("/cjs/")) needed.add(name.replace(/cjs\/.*/, "cjs/package.json"));
    const extension = /\.(?:d\.ts|js)$/.exec(name)?.[0];
    if (!extension) continue;
    for (const [, target] of read(name).matchAll(relativeImport)) {
      needed.add(posix.join(posix.dirname(name), target + extension));
    }
  }
  // A package has its libraries' licences only if it bundles some.
  for (const name of files) if (name.endsWith("/dist/LICENSES.txt")) needed.add(name);
  expect(files.filter((name) => !/^docs\/[\w-]+\.(md|svg)$/.test(name))).toEqual(
    [...needed].sort(),
  );
});

test("no file names a folder of the machine that built it", () => {
  const folders = [root, `${homedir()}/.cargo`, `${homedir()}/.rustup`, `${homedir()}/.cache`];
  expect(files.filter((name) => folders.some((path) => read(name).includes(path)))).toEqual([]);
});
