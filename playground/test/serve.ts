import { mkdtempSync, readFile, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import type { Browser } from "playwright-core";
import { build, createServer } from "vite";
import { afterAll, beforeAll } from "vitest";
import { openPlayground } from "./page.ts";
import { close, home, listen, urlOf } from "./support.ts";

const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** For a file's tests: the dev server, the built site, and a browser to open them in. */
export function serve(launch) {
  const folder = mkdtempSync(join(tmpdir(), "playground-"));
  const outDir = join(folder, "dist");
  const urls = { dev: "", static: "" };
  const stops: (() => unknown)[] = [() => rmSync(folder, { recursive: true })];

  let browser: Browser;

  /** A host that knows only files, keeps them under a sub-path, and has no type for wasm. */
  function serveFiles(request, response) {
    const name = request.url.replace(/^\/some\/folder\//, "") || "index.html";
    readFile(join(outDir, name), (error, content) => {
      response.writeHead(error ? 404 : 200, {
        "content-type": types[extname(name)] ?? "text/plain",
      });
      response.end(content);
    });
  }

  beforeAll(async () => {
    const config = { root: home, logLevel: "warn", build: { outDir, emptyOutDir: true } } as const;
    const local = { host: "127.0.0.1", port: 0, open: false };
    // Vitest sets "test", which would put React's development build in the bundle.
    const { NODE_ENV } = process.env;
    process.env.NODE_ENV = "production";
    await build(config);
    process.env.NODE_ENV = NODE_ENV;

    const dev = await createServer({
      ...config,
      cacheDir: join(folder, "node_modules/.vite"),
      server: { ...local, watch: { ignored: "**" } },
    });
    await dev.listen();
    const files = await listen(serveFiles);
    browser = await launch();
    stops.unshift(
      () => browser.close(),
      dev.close,
      () => close(files),
    );
    urls.dev = urlOf(dev.httpServer);
    urls.static = `${urlOf(files)}some/folder/`;
  });

  afterAll(async () => {
    for (const stop of stops) await stop();
  });

  const open = (host, hash = "", options = {}) =>
    openPlayground(browser, urls[host] + hash, options);
  return { urls, stops, open, newPage: () => browser.newPage() };
}
