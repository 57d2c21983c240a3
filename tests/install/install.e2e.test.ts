import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { node24 } from "../../bench/node24.js";
import { launchChromium } from "../../scripts/chromium.js";
import { locked, Project } from "./project.js";
import { gitUrl, tarball } from "./sources.js";

const results = { jobs: ["idle", "3 ms", "log: x"], results: [4, "failed: late"] };
const uncompiled = { ...results, arms: ["called", "called"] };
const compiled = { ...results, arms: ["inline", "inline"] };

function installedProject(source) {
  const project = new Project("consumer");
  beforeAll(async () => void (await project.install(await source(project))));
  afterAll(() => project.remove());
  return project;
}

function testBabel(project, node = () => process.execPath) {
  test.each([
    ["by-name.babel.json", "sync"],
    ["by-name.babel.json", "async"],
    ["required.babel.cjs", "sync"],
    ["imported.babel.mjs", "async"],
  ])("Babel compiles with %s, %s", async (config, mode) => {
    project.write("babel-output.js", await project.run(node(), "babel.js", `./${config}`, mode));
    expect(JSON.parse(await project.run(node(), "babel-output.js"))).toEqual(compiled);
  });
}

function testVite(project, node = () => process.execPath) {
  test.each(["imported.vite.mjs", "required.vite.cjs"])("Vite compiles with %s", async (config) => {
    const build = ["build", "--config", config, "--ssr", "program.js", "--emptyOutDir"];
    await project.run(node(), "node_modules/vite/bin/vite.js", ...build);
    expect(JSON.parse(await project.run(node(), "dist/program.js"))).toEqual(compiled);
  });

  test.each([
    ["with the build's options", "imported.vite.mjs", compiled],
    ["with its own", "worker.vite.mjs", uncompiled],
  ])("Vite builds a worker %s", async (_, config, expected) => {
    project.write(
      "page.js",
      'new Worker(new URL("./program.js", import.meta.url), { type: "module" });',
    );
    project.write("worker/index.html", '<script type="module" src="../page.js"></script>');
    const script = `import { build } from "vite";
      await build({ root: "worker", configFile: "${config}", worker: { format: "es" }, build: { target: "esnext", minify: false } });`;
    await project.run(node(), "--input-type=module", "--eval", script);
    const assets = readdirSync(project.path("worker/dist/assets"));
    const worker = assets.find((name) => name.startsWith("program"));
    expect(JSON.parse(await project.run(node(), `worker/dist/assets/${worker}`))).toEqual(expected);
  });
}

async function loggedInChromium(project) {
  const server = createServer(({ url }, response) => {
    if (url === "/favicon.ico") return response.writeHead(204).end();
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(200, { "content-type": type }).end(project.read(url));
  });
  const browser = await launchChromium();
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    const page = await browser.newPage();
    const lines = [];
    page.on("console", (message) => lines.push(message.text()));
    page.on("pageerror", (error) => lines.push(String(error)));
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
    return lines;
  } finally {
    await browser.close();
    server.close();
  }
}

describe.each([
  ["the tarball", tarball],
  ["a git URL, with no Rust", gitUrl],
])("installed from %s", (_, source) => {
  const project = installedProject(source);

  describe("alone", () => {
    test("it brings no other package", () => {
      const names = readdirSync(project.path("node_modules"));
      expect(names.filter((name) => !name.startsWith("."))).toEqual(["rusty-enum"]);
    });

    test("the runtime loads by import", async () => {
      expect(JSON.parse(await project.node("program.js"))).toEqual(uncompiled);
    });

    test("the runtime loads by require, where that cannot load an ES module", async () => {
      const program = project.read("program.js");
      project.write(
        "program.cjs",
        program.replace(/import (.+) from (.+);/, "const $1 = require($2);"),
      );
      const printed = await project.node("--no-experimental-require-module", "program.cjs");
      expect(JSON.parse(printed)).toEqual(uncompiled);
    });

    test("the runtime loads in a page's module script", async () => {
      expect(await loggedInChromium(project)).toEqual([JSON.stringify(uncompiled)]);
    });

    test("rusty-enum/next loads both ways", async () => {
      const script = `import("rusty-enum/next").then((imported) =>
        console.log(typeof imported.withRustyEnum, typeof require("rusty-enum/next").withRustyEnum))`;
      expect(await project.node("--eval", script)).toBe("function function");
    });
  });

  describe("beside current tools", () => {
    beforeAll(async () => {
      await project.install(...["@babel/core", "vite", "@swc/core"].map(locked), "bun@1");
    });

    test("the runtime loads in Bun", async () => {
      const printed = await project.run(project.path("node_modules/.bin/bun"), "program.js");
      expect(JSON.parse(printed)).toEqual(uncompiled);
    });

    testBabel(project);
    testVite(project);

    test("@swc/core compiles", async () => {
      project.write("swc-output.js", await project.node("swc.js"));
      expect(JSON.parse(await project.node("swc-output.js"))).toEqual(compiled);
    });

    test.each(["babel", "vite"])("rusty-enum/%s is also its own `default`", async (entry) => {
      const script = `const plugin = require("rusty-enum/${entry}"); plugin.default === plugin`;
      expect(await project.node("--print", script)).toBe("true");
    });
  });

  describe("beside Babel 8, on Node 24", () => {
    beforeAll(async () => void (await project.install("@babel/core@8")));
    testBabel(project, node24);
    testVite(project, node24);
  });
});

describe("beside old tools", () => {
  const project = installedProject(tarball);

  describe("Babel 7.22.0 and Vite 6.3.0", () => {
    beforeAll(async () => void (await project.install("@babel/core@7.22.0", "vite@6.3.0")));
    testBabel(project);
    testVite(project);
  });

  describe.each(["7.0.0", "5.4.21"])("Vite %s", (version) => {
    beforeAll(async () => void (await project.install(`vite@${version}`)));
    testVite(project);
  });

  test("Babel 7.21 is told that it is too old", async () => {
    await project.install("@babel/core@7.21.8");
    await expect(project.node("babel.js", "./by-name.babel.json")).rejects.toThrow(
      /7\.22.*7\.21\.8/,
    );
  });
});

test.each([
  ["old", { next: "13.5.0", "@swc/core": "1.3.0", vite: "5.0.0", "@babel/core": "7.12.0" }],
  ["prerelease", { next: "17.0.0-canary.1", "@swc/core": "2.0.0-nightly.1", vite: "9.0.0-beta.1" }],
])("npm installs it beside %s tools, for the runtime's sake", async (_, versions) => {
  const project = new Project("consumer");
  try {
    // npm judges a peer by its name and version alone.
    const folders = Object.entries(versions).map(([name, version]) => {
      project.write(`tools/${name}/package.json`, JSON.stringify({ name, version }));
      return `./tools/${name}`;
    });
    await project.install("--install-links", ...folders);
    await project.install("--install-links", "--strict-peer-deps", await tarball(project));
    expect(JSON.parse(await project.node("program.js"))).toEqual(uncompiled);
  } finally {
    project.remove();
  }
});
