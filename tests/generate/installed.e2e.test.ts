import { transformSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { Project } from "../install/project.js";
import { tarball } from "../install/sources.js";
import { cases, struct } from "./cases.js";
import { checkTypes, generate } from "./support.js";

test("from the packed tarball, npx writes a module that runs", async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  await project.install(await tarball(project));
  const npx = (...args) => project.run("npx", "--no", "--", "rusty-enum", ...args);
  const { version } = JSON.parse(project.read("node_modules/rusty-enum/package.json"));
  expect(await npx("--version")).toBe(version);

  const id = { type: "integer", format: "uint64" };
  project.write("schema.json", JSON.stringify({ title: "User", ...struct({ id }) }));
  expect(await npx("generate", "schema.json", "--out", "types.ts")).toBe("Wrote types.ts.");
  project.write("types.js", transformSync(project.read("types.ts"), { loader: "ts" }).code);
  const script = `import { decodeJson } from "rusty-enum/schema";
    import { User } from "./types.js";
    console.log(decodeJson(User, '{"id":18446744073709551615}').unwrap());`;
  expect(await project.node("--input-type=module", "--eval", script)).toBe(
    "{ id: 18446744073709551615n }",
  );
});

test("every case type-checks in TypeScript 5.4", async () => {
  const modules = Object.entries(cases).map(([name, { schema }]) => [name, generate(schema).code]);
  expect(await checkTypes("5.4", Object.fromEntries(modules))).toBe("");
});
