import { pair, type Target } from "./target.js";

export const generateTargets: Target[] = [
  {
    measure: "generate, 500 definitions ÷ two seconds",
    limit: 1,
    section: "generate",
    work: /^500/,
    pairs: pair("generate", "allowed"),
  },
];
