import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import react from "@vitejs/plugin-react-swc";
import rustyEnum from "rusty-enum/vite";
import { build, createServer, type InlineConfig, type Rolldown } from "vite";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { scratch } from "./project.js";

const source = `
  import { renderToStaticMarkup } from "react-dom/server";
  import { Enum, type EnumType, match } from "rusty-enum";

  interface Shape { Dot: null; Circle: number; Box: [number, number] }
  const Shape = Enum<Shape>();

  const area = (shape: EnumType<Shape>): number =>
    match(shape, { Box: (w, h) => w * h, Circle: (r) => 3 * r * r, Dot: () => 0 });

  function Label({ shape }: { shape: EnumType<Shape> }) {
    return shape.match({ Circle: (r) => <b>r={r}</b>, Dot: () => <i>dot</i>, _: () => <u>box</u> });
  }

  export const html = [Shape.Dot(), Shape.Circle(2), Shape.Box(3, 5)].map((shape) =>
    renderToStaticMarkup(<p><Label shape={shape} /> {area(shape)}</p>),
  );
`;
const html = ["<p><i>dot</i> 0</p>", "<p><b>r=2</b> 12</p>", "<p><u>box</u> 15</p>"];
const guardedSwitch = /\.\$enum === 1 && .*\) switch \(\w+\._variant\) \{\s*case "Circle"/;
const bareSwitch = /switch ?\(\w+\._variant\) ?\{\s*case "Box"/;

// Inside the workspace, where React and the package resolve.
mkdirSync(scratch, { recursive: true });
const root = mkdtempSync(join(scratch, "vite-"));
writeFileSync(join(root, "app.tsx"), source);
afterAll(() => rmSync(root, { recursive: true }));

const config = (plugins: InlineConfig["plugins"]): InlineConfig => ({
  root,
  configFile: false,
  logLevel: "error",
  cacheDir: join(root, "cache"),
  plugins,
  ssr: { external: true },
});

async function buildAndRun(outDir: string, plugins: InlineConfig["plugins"]) {
  const result = await build({ ...config(plugins), build: { ssr: "app.tsx", outDir } });
  const [{ code, fileName }] = (result as Rolldown.RolldownOutput).output;
  return { code, html: (await import(pathToFileURL(join(root, outDir, fileName)).href)).html };
}

test("a build without the compiler has no switch", async () => {
  const built = await buildAndRun("plain", [react({ plugins: [] })]);
  expect(built.code).not.toContain("switch");
  expect(built.html).toEqual(html);
});

test.each([
  ["SWC", [react({ plugins: [["rusty-enum/swc", {}]] })]],
  ["Vite", [react({ plugins: [] }), rustyEnum()]],
])("a build with the %s plugin holds switches, and renders the same", async (name, plugins) => {
  const built = await buildAndRun(name, plugins);
  expect(built.code).toMatch(guardedSwitch);
  expect(built.code).toMatch(bareSwitch);
  expect(built.html).toEqual(html);
});

test("the dev server compiles too, and passes options on", async () => {
  const server = await createServer({
    ...config([react({ plugins: [["rusty-enum/swc", { methods: "skip" }]] })]),
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  const served = await server.transformRequest("/app.tsx", { ssr: true });
  expect(served?.code).toMatch(bareSwitch);
  expect(served?.code).toContain("shape.match({");
  expect((await server.ssrLoadModule("/app.tsx")).html).toEqual(html);
});
