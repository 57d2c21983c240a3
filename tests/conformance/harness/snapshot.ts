import type { SiteRecord } from "rusty-enum/babel";
import { withBabel } from "./compilers.js";
import type { Fixture } from "./fixtures.js";

function block(language: string, text: string): string {
  return `\`\`\`${language}\n${text.replaceAll("\r", "").trimEnd()}\n\`\`\``;
}

function describe(site: SiteRecord): string {
  const { line, column, kind, compiled, guarded, reason, keptArms = [], warnings = [] } = site;
  const outcome = compiled ? `compiled${guarded ? " behind a guard" : ""}` : `left (${reason})`;
  return [
    `- ${line}:${column} ${kind}: ${outcome}`,
    ...keptArms.map((arm) => `  - ${arm.line}:${arm.column} stays a function (${arm.reason})`),
    ...warnings.map((warning) => `  - ${warning.line}:${warning.column} ${warning.message}`),
  ].join("\n");
}

/** A page for reading: the input, Babel's output, the decisions and what the program logs. */
export function snapshotOf({ name, files, options }: Fixture, result: string[]): string {
  const sections = files.flatMap((file) => {
    const { code, sites } = withBabel(file, { plugin: options, keepSyntax: true });
    const language = /[jt]sx?$/.exec(file.name)?.[0] ?? "";
    const of = files.length > 1 ? `: ${file.name}` : "";
    const input = [`## Input${of}`, block(language, file.code)];
    if (sites.length === 0) return input;
    return [...input, `## Output${of}`, block(language, code), sites.map(describe).join("\n")];
  });
  return `${[`# ${name}`, ...sections, "## Result", block("text", result.join("\n"))].join("\n\n")}\n`;
}
