import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/paths.js";
import { locked, Project } from "./project.js";
import { tarball } from "./sources.js";
import { typeCheck } from "./typescript.js";

const bundler = { module: "esnext", moduleResolution: "bundler" };
const nodenext = { module: "nodenext" };
const node10 = { module: "commonjs", moduleResolution: "node10" };

const setups = [
  ["5.4", "bundler", bundler],
  ["5.4", "nodenext", nodenext],
  ["5.4", "node10", node10],
  ["6", "bundler", bundler],
  ["6", "nodenext", nodenext],
  ["7", "bundler", bundler],
  ["7", "nodenext", nodenext],
];

const project = new Project("consumer/types");
beforeAll(async () => void (await project.install(await tarball(project))));
afterAll(() => project.remove());

/** The file as an ES module and as CommonJS. */
const inBothFormats = (name) =>
  ["mts", "cts"].map((extension) => {
    project.write(`${name}.${extension}`, project.read(`${name}.ts`));
    return `${name}.${extension}`;
  });

describe("the runtime, Babel and Next entries, with no other package installed", () => {
  test.each(setups)("TypeScript %s, %s", async (version, _, options) => {
    const files = inBothFormats("no-peers");
    if (options !== bundler) files.push("required.cts");
    expect(await typeCheck(project, version, files, { ...options, lib: ["es2022"] })).toBe("");
  });
});

describe("the runtime's typing rules, with declarations emitted", () => {
  const rules = join(root, "tests/runtime/types");
  const files = readdirSync(rules).filter((name) => /\.c?ts$/.test(name));
  beforeAll(() => {
    cpSync(rules, project.path("rules"), { recursive: true });
    cpSync(join(rules, "../released"), project.path("released"), { recursive: true });
  });

  test.each(["5.4", "6", "7"])("TypeScript %s", async (version) => {
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true };
    const options = { ...nodenext, ...emit, lib: ["es2022"], rootDir: "rules", outDir: version };
    const paths = files.map((name) => `rules/${name}`);
    expect(await typeCheck(project, version, paths, options)).toBe("");
    expect(project.read(`${version}/declarations.d.ts`)).toContain('Guard<"Log">');
  });
});

describe("the Vite entry", () => {
  beforeAll(async () => void (await project.install(locked("vite"), locked("@types/node"))));

  test.each(setups)("TypeScript %s, %s", async (version, _, options) => {
    const files = inBothFormats("with-vite");
    // Vite's own declarations do not resolve under node10.
    const skipLibCheck = options === node10;
    const settings = { ...options, target: "esnext", types: ["node"], skipLibCheck };
    expect(await typeCheck(project, version, files, settings)).toBe("");
  });
});
