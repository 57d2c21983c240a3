import { invalidOption } from "../../../syntax/src/options.js";
import type { Syntax } from "./types.js";

/** JavaScript comes first, since `a < b > (c)` reads two ways. */
const all: Syntax[] = ["js", "ts", "tsx"];

/** The syntaxes to try, in order. A bundler's query may follow the file's extension. */
export function syntaxesOf(filename: string, chosen: Syntax | undefined): Syntax[] {
  if (chosen !== undefined) {
    if (!all.includes(chosen)) throw invalidOption("syntax", '"js", "ts" or "tsx"', chosen);
    return [chosen];
  }
  const [, language, x] = /\.[cm]?([jt])s(x?)(?:\?|$)/.exec(filename) ?? [];
  if (language === undefined) return all;
  return language === "j" ? ["js"] : [x ? "tsx" : "ts"];
}
