import { gzipSync } from "node:zlib";
import rustyEnum from "rusty-enum/vite";
import { buildPage } from "../../examples/vite/scripts/build.js";
import { interleave } from "../interleave.js";
import type { Comparison } from "../results.js";
import { scratch } from "../scratch.js";
import { versionOf } from "./tools.js";

/** The example's JavaScript, runtime included, as Vite minifies it and gzip -9 packs it. */
export async function* bundle(): AsyncGenerator<Comparison> {
  const samples = await interleave(["uncompiled", "guard", "assume"], 1, async (methods) => {
    const plugins = methods === "uncompiled" ? [] : [rustyEnum({ methods })];
    return gzipSync(await buildPage(plugins, scratch("example", methods)), { level: 9 }).length;
  });
  yield {
    section: "bundle",
    work: "example",
    host: `Vite ${versionOf("vite")}`,
    unit: "B",
    samples,
  };
}
