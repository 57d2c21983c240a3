// Prints program.js as @swc/core compiles it.
import { transformFileSync } from "@swc/core";

const jsc = { target: "es2022", experimental: { plugins: [["rusty-enum/swc", {}]] } };
console.log(transformFileSync("program.js", { jsc }).code);
