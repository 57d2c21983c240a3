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
    measure: "compiled match on plain data ÷ hand-written",
    limit: 1.05,
    section: "speed",
    work: /^data-/,
    pairs: compiledAgainst("plain"),
  },
  {
    measure: "compiled match on plain data ÷ ts-pattern with pattycake",
    limit: 1,
    section: "speed",
    work: /^data-/,
    pairs: compiledAgainst("pattycake"),
  },
  {
    measure: "uncompiled matchTag ÷ ts-pattern",
    limit: 0.1,
    section: "speed",
    work: /^data-(reducer|render)$/,
    pairs: pair("runtime", "ts-pattern"),
  },
  {
    measure: "uncompiled matchPattern ÷ ts-pattern",
    limit: 0.33,
    section: "speed",
    work: /^(pattern-|data-(reply|render-fields))/,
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
    measure: "tsc on matchTag and matchPattern ÷ ts-pattern",
    limit: 0.5,
    section: "types",
    work: /^match(Tag|Pattern),/,
    pairs: pair("rusty-enum", "ts-pattern"),
  },
  {
    measure: "tsc on 400 variants ÷ 100",
    limit: 4,
    section: "types",
    work: /^growth/,
    pairs: pair("400", "100"),
  },
];
