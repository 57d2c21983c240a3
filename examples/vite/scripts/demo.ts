// Builds the app, shows one match before and after, and runs the samples or the programs given.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import rustyEnum from "rusty-enum/vite";
import { samples } from "../src/samples.js";
import { buildHeadless, buildPage, home } from "./build.js";

const shown = { file: "src/ui/machine.ts", name: "solve" };

function section(title: string, body: string): void {
  console.log(`\n${title}\n\n${body.replace(/^/gm, "    ")}`);
}

function shownFunction(file: string | URL): string {
  const declaration = new RegExp(`^function ${shown.name}\\(.*?^}`, "ms");
  const code = declaration.exec(readFileSync(file, "utf8"))?.[0];
  if (!code) throw new Error(`No function ${shown.name} in ${file}.`);
  return code.replaceAll("\t", "  ");
}

const dist = join(home, "dist");
const page = await buildPage([rustyEnum()], dist);
const headless = await buildHeadless([rustyEnum()], dist);
const app: typeof import("../src/headless.js") = await import(headless);
console.log(`Built examples/vite with Vite: ${gzipSync(page).length} bytes of gzipped JavaScript.`);

section(`A match in ${shown.file}:`, shownFunction(join(home, shown.file)));
section("The same function in the build:", shownFunction(new URL(headless)));

const programs = process.argv.length > 2 ? process.argv.slice(2) : Object.values(samples);
const answers = programs.map((source) => `${source}\n=> ${app.answer(source)}`);
section("The compiled app, running:", answers.join("\n\n"));

section("To open it in a browser:", "npm run preview -w examples/vite");
