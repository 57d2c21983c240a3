import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** A `data:` module can import no file, like one that a page loads by itself. */
export const load = (code) =>
  import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);

export const minified = (contents, options = {}) =>
  buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    ...options,
  }).outputFiles[0].text;
