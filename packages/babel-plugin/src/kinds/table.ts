import type { SiteKind } from "../../../syntax/src/kinds.js";
import { optionGen, resultGen } from "./gen/index.js";
import { ifLet } from "./if-let/index.js";
import type { Kind } from "./kind.js";
import { match } from "./match/index.js";
import { method } from "./method/index.js";
import { matchPattern } from "./pattern/index.js";
import { matchTag } from "./tag/index.js";

/** The code for each kind of site. packages/syntax says how each is spelt. */
export const kinds: Record<SiteKind, Kind> = {
  match,
  matchTag,
  matchPattern,
  ifLet,
  method,
  "Result.gen": resultGen,
  "Option.gen": optionGen,
};
