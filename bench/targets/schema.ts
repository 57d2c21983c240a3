import { pair, type Target } from "./target.js";

// A limit that holds against a linear baseline at both sizes shows that we are linear too.
export const schemaTargets: Target[] = [
  {
    measure: "decode with zod's leaves ÷ zod's discriminatedUnion",
    limit: 1,
    section: "speed",
    work: /^decode$/,
    pairs: pair("runtime", "zod"),
  },
  {
    measure: "decode with our leaves ÷ zod's discriminatedUnion, at one size and ten times it",
    limit: 0.7,
    section: "speed",
    work: /^decode-own/,
    pairs: pair("runtime", "zod"),
  },
  {
    measure: "decodeJson ÷ JSON.parse alone, at one size and ten times it",
    limit: 2.5,
    section: "speed",
    work: /^decode-json/,
    pairs: pair("runtime", "plain"),
  },
  {
    // Generated code must save a third of the time to be worth keeping.
    measure: "decode ÷ decode where Function is forbidden",
    limit: 0.67,
    section: "speed",
    work: /^decode-own$/,
    pairs: pair("runtime", "no-function"),
  },
];
