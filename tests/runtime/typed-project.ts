import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { require } from "./support.js";

export const homeOf = (name) => dirname(require.resolve(`${name}/package.json`));

/** A new folder with a real copy in node_modules, so declarations can name only what is exported. */
export function projectWithRuntime() {
  const project = mkdtempSync(join(tmpdir(), "rusty-enum-types-"));
  const installed = join(project, "node_modules/rusty-enum");
  mkdirSync(installed, { recursive: true });
  for (const path of ["package.json", "packages/runtime/dist"]) {
    cpSync(join(homeOf("rusty-enum"), path), join(installed, path), { recursive: true });
  }
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  return project;
}
