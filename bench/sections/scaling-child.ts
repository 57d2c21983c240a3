// Compiles one file some number of times, and prints the mean time and the memory of the first.
import { readFileSync } from "node:fs";
import { babel, swc } from "../compilers.js";

const [tool, file = "", repeats] = process.argv.slice(2);
const compile = tool === "swc" ? swc : babel;
const source = readFileSync(file, "utf8");

// Loading the compiler is a fixed cost, which would flatter the ratio.
compile("x.match({ A: () => 1 });", file, "guard");
globalThis.gc?.();

const resident = process.memoryUsage.rss();
const start = performance.now();
compile(source, file, "guard");
const megabytes = (process.resourceUsage().maxRSS * 1024 - resident) / 2 ** 20;
for (let count = 1; count < Number(repeats); count++) compile(source, file, "guard");
const milliseconds = (performance.now() - start) / Number(repeats);

console.log(JSON.stringify({ milliseconds, megabytes }));
