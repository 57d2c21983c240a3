// Astro and MDX. A compiled arm has no stack frame of its own, which is how these pages tell.
import { readdirSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { node24 } from "../../bench/node24.js";
import { Project } from "./project.js";
import { tarball } from "./sources.js";

const probe = '{ Probe: () => (new Error().stack.includes("Probe") ? "called" : "inline") }';

const page = `---
import { Enum, match } from "rusty-enum";
const value = Enum<{ Probe: null }>().Probe();
const arms = { Probe: () => "left" };
const left = value.match({ ...arms });
const frontmatter: string = match(value, ${probe});
---
<p>{frontmatter} {match(value, ${probe})} {left} {value.match({ Probe: () => <b>markup</b> })}</p>
<script>
  import { match } from "rusty-enum";
  onmessage = ({ data }) => match(data, { InScript: () => alert(1), Other: () => alert(2), _: () => 0 });
</script>
`;

const post = `import { Enum, match } from "rusty-enum";

export const value = Enum().Probe();
export const exported = match(value, ${probe});

Is {exported} and {match(value, ${probe})}, {value.match({ Probe: () => <b>markup</b> })}.
`;

const project = new Project("astro");
let log = "";
beforeAll(async () => {
  await project.install(await tarball(project), "astro@7", "@astrojs/mdx@8", "--ignore-scripts");
  project.write("src/pages/index.astro", page);
  project.write("src/pages/post.mdx", post);
  log = await project.run("sh", "-c", `"${node24()}" node_modules/.bin/astro build 2>&1`);
});
afterAll(() => project.remove());

test("an Astro page's frontmatter and markup are compiled", () => {
  expect(project.read("dist/index.html")).toContain("<p>inline inline left <b>markup</b></p>");
});

test("its script is compiled for the browser", () => {
  const scripts = readdirSync(project.path("dist"), { recursive: true })
    .filter((name) => /\.(js|html)$/.test(name))
    .map((name) => project.read(`dist/${name}`));
  expect(scripts.join("")).toMatch(/case ?["`]InScript/);
});

test("the report points into the frontmatter", () => {
  expect(log.match(/rusty-enum: .*/g)).toEqual([
    expect.stringContaining("index.astro:5:20 left to the runtime (spread)"),
    // The pages' build, then their scripts'.
    "rusty-enum: 6 of 7 sites compiled.",
    "rusty-enum: 1 of 1 site compiled.",
  ]);
});

test("an MDX page's exports and expressions are compiled", () => {
  expect(project.read("dist/post/index.html")).toContain("Is inline and inline, <b>markup</b>.");
});
