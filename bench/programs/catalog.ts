import { dataWork } from "./data-work.js";
import { decodeWork } from "./decode-work.js";
import { enumWork } from "./enum-work.js";
import { evaluatorWork } from "./evaluator-work.js";
import { genWork } from "./gen-work.js";
import { patternWork } from "./pattern-work.js";
import { resultWork } from "./result-work.js";
import type { Work } from "./work.js";

export const speedWork: Work[] = [
  ...enumWork,
  ...resultWork,
  ...genWork,
  ...patternWork,
  ...dataWork,
  ...decodeWork,
  evaluatorWork,
];
