import { compiledAgainst, pair, type Target } from "./target.js";

export const patternTargets: Target[] = [
  {
    measure: "compiled matchPattern ÷ nested switches",
    limit: 1.25,
    section: "speed",
    work: /^pattern-/,
    pairs: compiledAgainst("plain"),
  },
  {
    measure: "uncompiled matchPattern ÷ ts-pattern",
    limit: 0.33,
    section: "speed",
    work: /^pattern-/,
    pairs: pair("runtime", "ts-pattern"),
  },
  {
    measure: "tsc on match ÷ ts-pattern",
    limit: 0.5,
    section: "types",
    work: /^match,/,
    pairs: pair("rusty-enum", "ts-pattern"),
  },
  {
    measure: "tsc on matchPattern ÷ ts-pattern",
    limit: 1,
    section: "types",
    work: /^matchPattern,/,
    pairs: pair("rusty-enum", "ts-pattern"),
  },
];
