import { enumWork } from "./enum-work.js";
import { evaluatorWork } from "./evaluator-work.js";
import { resultWork } from "./result-work.js";
import type { Work } from "./work.js";

export const speedWork: Work[] = [...enumWork, ...resultWork, evaluatorWork];
