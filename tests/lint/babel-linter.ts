// ESLint with Babel's parser, which brings no types, so that they come from TypeScript 7's process.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import parser from "@babel/eslint-parser";
import { Linter } from "eslint";
import plugin from "rusty-enum/eslint";
import { root } from "../../scripts/paths.js";
import { Project } from "../install/project.js";
import { writeCases } from "./harness.js";

export function typedProject(): Project {
  const project = new Project();
  symlinkSync(join(root, "node_modules"), project.path("node_modules"));
  writeCases(project);
  return project;
}

const babelOptions = { configFile: false, parserOpts: { plugins: ["typescript"] } };

export function lint(project, rule, file, text, settings = {}) {
  const config = {
    files: ["**/*.{ts,cjs}"],
    languageOptions: { parser, parserOptions: { requireConfigFile: false, babelOptions } },
    plugins: { "rusty-enum": plugin },
    rules: { [`rusty-enum/${rule}`]: "error" },
    settings: { "rusty-enum": settings },
  };
  return new Linter({ cwd: project.folder }).verify(text, config, project.path(file));
}
