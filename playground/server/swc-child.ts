import { createRequire } from "node:module";
import { stripVTControlCharacters } from "node:util";
import { type Output, transformSync } from "@swc/core";
import type { SwcReply, SwcRequest } from "../src/compile/swc-protocol.ts";
import { messageOf } from "../src/errors.ts";

const require = createRequire(import.meta.url);

function transform({ source, methods }: SwcRequest, tsx: boolean): SwcReply {
  try {
    const {
      code,
      map = "",
      output,
    }: Output & { output?: string } = transformSync(source, {
      filename: tsx ? "playground.tsx" : "playground.ts",
      swcrc: false,
      configFile: false,
      // Or a sourceMappingURL comment in the source would name a file for SWC to read.
      inputSourceMap: false,
      sourceMaps: true,
      inlineSourcesContent: false,
      isModule: true,
      jsc: {
        target: "esnext",
        parser: { syntax: "typescript", tsx },
        transform: { react: { runtime: "preserve" } },
        experimental: {
          cacheRoot: "node_modules/.cache/swc",
          keepImportAttributes: true,
          plugins: [[require.resolve("rusty-enum/swc"), { methods, report: "data" }]],
        },
      },
    });
    return { code, map, leftAlone: JSON.parse(JSON.parse(output ?? "{}").rustyEnum ?? "[]") };
  } catch (error) {
    return { error: `SWC failed: ${stripVTControlCharacters(messageOf(error)).trim()}` };
  }
}

process.on("message", (request: SwcRequest) => {
  // As in the page: TSX first, then plain TypeScript, where `<T>x` is a cast.
  const asTsx = transform(request, true);
  const reply = "error" in asTsx ? transform(request, false) : asTsx;
  process.send?.("error" in reply ? asTsx : reply);
});
