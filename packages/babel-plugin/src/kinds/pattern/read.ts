// Reads a call of `matchPattern`, and makes its decision trees.
import type * as T from "@babel/types";
import type { ArmPattern } from "../../../../syntax/src/pattern/model.js";
import { parseArm } from "../../../../syntax/src/pattern/parse-arm.js";
import { unreachableArms } from "../../../../syntax/src/pattern/unreachable.js";
import type { Reason } from "../../../../syntax/src/reasons.js";
import { unreachableMessage } from "../../../../syntax/src/report.js";
import {
  armOf,
  functionOf,
  hasArguments,
  type Property,
  readProperties,
  readRecord,
} from "../../analyze/read-arms.js";
import type { Arm } from "../../model/arm.js";
import type { Reading, Warning } from "../../model/site.js";
import { asFunction } from "../../tree/functions.js";
import { valueSlot } from "../../tree/operands.js";
import { type Call, type Slot, unwrap } from "../../tree/syntax.js";
import { decisionTrees } from "./forest.js";
import { lower } from "./lower.js";
import { built, readSubject, type Subject, subjectOperands } from "./subject.js";
import { longestPath, type Tree } from "./tree.js";

export interface PatternPlan {
  trees: Tree[];
  subject: Subject;
  /** The keys of the third argument, in order. */
  constants: string[];
  hasGuards: boolean;
}

interface Entry {
  key: string;
  property: Property;
  pattern: ArmPattern;
}

function constantsOf({ arguments: [, , constants] }: Call): ReturnType<typeof readRecord> {
  return constants ? readRecord(constants) : [];
}

/** The arms' keys, parsed. What their values are plays no part. */
function readEntries(call: Call): Entry[] | Reason {
  if (!hasArguments(call, 2) && !hasArguments(call, 3)) return "argument-count";
  const written = readProperties(call.arguments[1] as T.Node, (property, keys) => {
    const key = keys.of(property);
    return typeof key === "string" ? key : { key: key.name, property };
  });
  if (typeof written === "string") return written;
  const constants = constantsOf(call);
  if (!constants) return "constants-not-literal";

  const names = new Set(constants.map(({ key }) => key));
  const entries: Entry[] = [];
  for (const { key, property } of written) {
    const pattern = parseArm(key, names);
    if ("reason" in pattern) return pattern.reason;
    entries.push({ key, property, pattern });
  }
  return entries;
}

/** The arm, after its guard if it has one. */
function readFunctions({ key, property, pattern }: Entry): Arm[] | Reason {
  if (!pattern.guarded) {
    const fn = functionOf(property);
    return fn ? [armOf(key, fn, property, key === "_" ? "wildcard" : "arm")] : "not-a-function";
  }
  const pair = property.type === "ObjectProperty" ? unwrap(property.value) : undefined;
  const elements = pair?.type === "ArrayExpression" ? pair.elements : [];
  const [guard, fn] = elements.map((element) => element && asFunction(element));
  if (elements.length !== 2 || !guard || !fn) return "not-a-pair";
  return [armOf(key, guard, elements[0] as T.Node, "guard"), armOf(key, fn, property, "arm")];
}

export function read(call: Call): Reading<PatternPlan> | Reason {
  const entries = readEntries(call);
  if (typeof entries === "string") return entries;
  const arms: Arm[] = [];
  for (const entry of entries) {
    const functions = readFunctions(entry);
    if (typeof functions === "string") return functions;
    arms.push(...functions);
  }

  const tests = entries.map(({ pattern }, index) => lower(pattern, index));
  // The subject plays no part in whether the site compiles, since other passes may rewrite it first.
  const general = decisionTrees(tests, built);
  if (!general) return "pattern-size";
  const written = readSubject(call, tests);
  const special = written === built ? undefined : decisionTrees(tests, written);
  const trees = special ?? general;
  const hasGuards = tests.some(({ guarded }) => guarded);
  return {
    arms,
    dropped: call.arguments.slice(1),
    chainLength: Math.max(
      arms.length,
      general.reduce((sum, tree) => sum + longestPath(tree), 0),
    ),
    hasNoChoice: trees.length === 1 && trees.every((tree) => "arm" in tree),
    support: "$patterns",
    detail: {
      trees,
      subject: special ? written : built,
      constants: constantsOf(call)?.map(({ key }) => key) ?? [],
      hasGuards,
    },
  };
}

/** The subject or its parts, and then the constants. */
export function operands(call: Call, { subject }: PatternPlan): Slot<T.Expression>[] {
  const constants = constantsOf(call)?.map(({ property }) => valueSlot(property)) ?? [];
  return [...subjectOperands(call, subject), ...constants];
}

export function warnings(call: Call): Warning[] {
  const entries = readEntries(call);
  if (typeof entries === "string") return [];
  const at = (index: number): Entry => entries[index] as Entry;
  return unreachableArms(entries.map(({ pattern }) => pattern)).map(({ arm, hiddenBy }) => ({
    at: at(arm).property,
    message: unreachableMessage(
      at(arm).key,
      hiddenBy.map((index) => at(index).key),
    ),
  }));
}
