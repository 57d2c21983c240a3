import type { Options } from "../options.js";

const gap = String.raw`\s|/\*[^*]*\*+(?:[^*/][^*]*\*+)*/|//.*\n`;
const methodCall = new RegExp(
  String.raw`\bmatch(?:${gap}|[)!]|\?\.)*(?:<[^;]{0,500}?>)?\((?:${gap}|\()*\{`,
);

/** A cheap look at the text, so that `text.match(/…/)` alone never costs a parse. */
export function mayHoldSite(
  code: string,
  { methods, importSources, report }: Required<Options>,
): boolean {
  const namesRuntime = ["rusty-enum", ...importSources].some((source) => code.includes(source));
  if (namesRuntime && /(?<![.\w$])(?:match|ifLet)\b|\.ifLet\b/.test(code)) return true;
  // A namespace's `match` looks like a method, whatever its arguments.
  if (namesRuntime && /\*\s*as\b|\brequire\b/.test(code) && /\bmatch\b/.test(code)) return true;
  return (methods !== "skip" || report) && methodCall.test(code);
}
