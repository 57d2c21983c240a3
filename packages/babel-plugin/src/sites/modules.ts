import type { SiteKind } from "../../../syntax/src/kinds.js";
import { optionGen, resultGen } from "./gen/index.js";
import { ifLet } from "./if-let.js";
import { match } from "./match.js";
import { method } from "./method.js";
import { matchPattern } from "./pattern/index.js";
import type { KindModule } from "./site.js";

export const kindModules: Record<SiteKind, KindModule> = {
  match,
  matchPattern,
  ifLet,
  method,
  "Result.gen": resultGen,
  "Option.gen": optionGen,
};
