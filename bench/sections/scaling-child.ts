// Compiles one file some number of times, and prints the mean time and the memory of the first.
// SWC's own passes are not linear, so it is also timed on the compiled text, with no plugin.
import { readFileSync, writeFileSync } from "node:fs";
import { babel, standalone, swc, swcAlone } from "../compilers.js";

// Linux hands a parent's maxRSS down to its children, but has another counter that can be reset.
const isLinux = process.platform === "linux";

function peakBytes(): number {
  if (!isLinux) return process.resourceUsage().maxRSS * 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]) * 1024;
}

const [tool, file = "", repeats] = process.argv.slice(2);
const compile = { babel, swc, standalone }[tool as "babel" | "swc" | "standalone"];
const source = readFileSync(file, "utf8");

// Loading the compiler is a fixed cost, which would flatter the ratio.
compile("x.match({ A: () => 1 });", file, "guard");
globalThis.gc?.();
if (isLinux) writeFileSync("/proc/self/clear_refs", "5");

const resident = process.memoryUsage.rss();
const start = performance.now();
const output = compile(source, file, "guard");
const megabytes = (peakBytes() - resident) / 2 ** 20;
for (let count = 1; count < Number(repeats); count++) compile(source, file, "guard");
const milliseconds = (performance.now() - start) / Number(repeats);

function timeOfSwcAlone(): number {
  const start = performance.now();
  for (let count = 0; count < Number(repeats); count++) swcAlone(output, file, "guard");
  return (performance.now() - start) / Number(repeats);
}

const hostMilliseconds = tool === "swc" ? timeOfSwcAlone() : undefined;
console.log(JSON.stringify({ milliseconds, megabytes, hostMilliseconds }));
