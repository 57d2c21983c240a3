import { pair, type Target } from "./target.js";

export const schemaTargets: Target[] = [
  {
    measure: "decode ÷ zod's discriminatedUnion",
    limit: 1,
    section: "speed",
    work: /^decode$/,
    pairs: pair("runtime", "zod"),
  },
];
