// The plugin sees a module after other plugins have rewritten it, often with no source map. A
// report has to point into the user's file, so it decides that file's sites once more.
import { readFile } from "node:fs/promises";
import type { Options } from "../../../babel-plugin/src/options.js";
import type { SiteRecord } from "../../../babel-plugin/src/report.js";
import { compileModule, typescriptSyntax } from "./compile-module.js";

const scriptBlock = /(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)([\s\S]*?)<\/script>/g;

/** Blanks all of a component but its scripts, so that lines and columns stay. */
function scriptsOnly(component: string): string {
  const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");
  let scripts = "";
  for (const { index, 1: tag = "", 2: script } of component.matchAll(scriptBlock)) {
    scripts += `${blank(component.slice(scripts.length, index + tag.length - 1))};${script}`;
  }
  return scripts;
}

/** Falls back on `seen` for a virtual module, or where the sites are in a component's markup. */
export async function sitesAsWritten(
  filename: string,
  options: Required<Options>,
  seen: SiteRecord[],
): Promise<SiteRecord[]> {
  const text = await readFile(filename, "utf8").catch(() => undefined);
  if (text === undefined) return seen;
  const code = /\.(vue|svelte)$/.test(filename) ? scriptsOnly(text) : text;
  const syntaxes = [typescriptSyntax(filename), typescriptSyntax(".ts")];
  const written = await compileModule(code, filename, options, { syntaxes });
  return "sites" in written && written.sites.some((site) => !site.compiled) ? written.sites : seen;
}
