// Builds the app, shows a site of each kind before and after, and runs the samples or the programs given.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import rustyEnum from "rusty-enum/vite";
import { samples } from "../src/samples.js";
import { buildHeadless, buildPage, home } from "./build.js";

const shown = [
  { kind: "match", file: "src/ui/machine.ts", name: "solve" },
  { kind: "matchPattern", file: "src/ui/machine.ts", name: "next" },
  { kind: "Result.gen", file: "src/language/run.ts", name: "run" },
];

function section(title: string, body: string): void {
  console.log(`\n${title}\n\n${body.replace(/^/gm, "    ")}`);
}

function functionIn(file: string | URL, name: string): string {
  const declaration = new RegExp(`^(export )?function ${name}\\(.*?^}`, "ms");
  const code = declaration.exec(readFileSync(file, "utf8"))?.[0];
  if (!code) throw new Error(`No function ${name} in ${file}.`);
  return code.replaceAll("\t", "  ");
}

const dist = join(home, "dist");
const page = await buildPage([rustyEnum()], dist);
const headless = await buildHeadless([rustyEnum()], dist);
const app: typeof import("../src/headless.js") = await import(headless);
console.log(`Built examples/vite with Vite: ${gzipSync(page).length} bytes of gzipped JavaScript.`);

for (const { kind, file, name } of shown) {
  section(`A ${kind} in ${file}:`, functionIn(join(home, file), name));
  section("The same function in the build:", functionIn(new URL(headless), name));
}

const programs = process.argv.length > 2 ? process.argv.slice(2) : Object.values(samples);
const answers = programs.map((source) => `${source}\n=> ${app.answer(source)}`);
section("The compiled app, running:", answers.join("\n\n"));

section("To open it in a browser:", "npm run preview -w examples/vite");
