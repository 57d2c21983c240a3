import { compiledAgainst, fastestPeer, pair, type Target, withRole } from "./target.js";

export const valueTargets: Target[] = [
  {
    measure: "compiled match ÷ hand-written switch",
    limit: 1.15,
    section: "speed",
    work: /^match-/,
    pairs: compiledAgainst("plain"),
  },
  {
    measure: "compiled evaluator ÷ hand-written",
    limit: 1.05,
    section: "speed",
    work: /^evaluator$/,
    pairs: compiledAgainst("plain"),
  },
  {
    measure: "the evaluator under assume ÷ with guards",
    limit: 1,
    section: "speed",
    work: /^evaluator$/,
    pairs: pair("compiled-assume", "compiled"),
  },
  {
    measure: "uncompiled match ÷ fastest peer",
    limit: 1,
    section: "speed",
    work: /^match-(?!result)/,
    pairs: (comparison) =>
      withRole(comparison, "uncompiled").map((name) => [name, fastestPeer(comparison)]),
  },
  // neverthrow's match is faster still, but it takes two functions and builds no arms object.
  {
    measure: "uncompiled Result match ÷ true-myth",
    limit: 1,
    section: "speed",
    work: /^match-result$/,
    pairs: pair("runtime", "true-myth"),
  },
  {
    measure: "compiled gen ÷ early returns",
    limit: 1.25,
    section: "speed",
    work: /^gen$/,
    pairs: compiledAgainst("by-hand"),
  },
  {
    measure: "compiled async gen ÷ await and early returns",
    limit: 1.25,
    section: "speed",
    work: /^gen-async$/,
    pairs: compiledAgainst("by-hand"),
  },
  {
    measure: "compiled async gen ÷ hand-written on plain objects",
    limit: 1.3,
    section: "speed",
    work: /^gen-async$/,
    pairs: compiledAgainst("plain"),
  },
  {
    measure: "uncompiled gen ÷ neverthrow's safeTry",
    limit: 0.8,
    section: "speed",
    work: /^gen(-async)?$/,
    pairs: pair("runtime", "neverthrow"),
  },
  {
    measure: "construct ÷ object literal",
    limit: 1.25,
    section: "speed",
    work: /^construct/,
    pairs: pair("runtime", "plain"),
  },
  {
    measure: "isX() ÷ tag comparison",
    limit: 1.25,
    section: "speed",
    work: /^is$/,
    pairs: pair("runtime", "plain"),
  },
  {
    measure: "Result chain ÷ neverthrow",
    limit: 1,
    section: "speed",
    work: /^chain$/,
    pairs: pair("runtime", "neverthrow"),
  },
  {
    measure: "awaiting a Result ÷ a plain object",
    limit: 1.3,
    section: "speed",
    work: /^await$/,
    pairs: pair("runtime", "plain"),
  },
  {
    measure: "async chain ÷ neverthrow",
    limit: 0.25,
    section: "speed",
    work: /^chain-async$/,
    pairs: pair("runtime", "neverthrow"),
  },
];
