// Prints program.js as Babel compiles it with the config file named.
import { transformFileAsync, transformFileSync } from "@babel/core";

const [configFile, mode] = process.argv.slice(2);
// Babel 7 loads plugins by `require` in one and by `import` in the other.
const transform = mode === "async" ? transformFileAsync : transformFileSync;
console.log((await transform("program.js", { configFile })).code);
