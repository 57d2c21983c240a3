// A subject written in place, as `[a, b]` or `{ user, plan }`, is not built: its parts are tested.
import type * as T from "@babel/types";
import type { Literal } from "../../../../syntax/src/pattern/model.js";
import { readRecord } from "../../analyze/read-arms.js";
import { valueSlot } from "../../tree/operands.js";
import { type Call, isAnonymousDefinition, type Slot, slotAt, unwrap } from "../../tree/syntax.js";
import type { Lowered } from "./lower.js";
import { allOfThem, type Position, type Question, type Step } from "./primitives.js";

export type Subject =
  { is: "built" } | { is: "elements"; length: number } | { is: "fields"; keys: string[] };

export const built: Subject = { is: "built" };

/** The answer to a question about a subject that is not built, if its spelling gives one. */
export function answerAbout(subject: Subject, question: Question): { key: Literal } | undefined {
  if (subject.is === "elements") {
    if (question.ask === "length") return { key: subject.length };
    if (question.ask === "min-length") return { key: subject.length >= question.count };
    // No pattern asks for NaN.
    return question.ask === "variant" || question.ask === "value" ? { key: Number.NaN } : undefined;
  }
  if (subject.is === "built") return undefined;
  if (question.ask === "type") return { key: question.name === "object" };
  return question.ask === "has" && subject.keys.includes(question.key) ? { key: true } : undefined;
}

/** The steps from the subject to each of the parts that it is written with. */
export function stepsInto(subject: Subject): Step[] {
  if (subject.is === "fields") return subject.keys.map((key) => ({ to: "field", key }));
  const length = subject.is === "elements" ? subject.length : 0;
  return Array.from({ length }, (_, index) => ({ to: "element", index }));
}

function asWritten(call: Call): Subject {
  const node = unwrap(call.arguments[0] as T.Node);
  if (node.type === "ArrayExpression") {
    const isPlain = node.elements.every((element) => element && element.type !== "SpreadElement");
    return isPlain ? { is: "elements", length: node.elements.length } : built;
  }
  const fields = readRecord(node);
  // A function there takes its name from the key.
  if (!fields || fields.some(({ property }) => isAnonymousDefinition(property.value))) return built;
  return { is: "fields", keys: fields.map(({ key }) => key) };
}

/** Whether the position can be read without building the subject. */
function isInParts(subject: Subject, { from }: Position): boolean {
  if (!from) return true;
  if (from.parent.from) return isInParts(subject, from.parent);
  const { step } = from;
  if (subject.is === "fields") return step.to === "field" && subject.keys.includes(step.key);
  // An element past the end, or an argument, belongs to a pattern that is ruled out before it is read.
  return ["element", "argument", "arguments"].includes(step.to);
}

/** An arm that binds the subject builds it, so nothing else may hold it or change it. */
function needsNoSubject(subject: Subject, { primitives, guarded }: Lowered): boolean {
  const all = allOfThem(primitives);
  const atSubject = all.filter(({ position }) => !position.from);
  const slots = new Set(atSubject.flatMap((one) => (one.type === "bind" ? one.slot : [])));
  return (
    slots.size <= (guarded ? 0 : 1) &&
    all.every(({ position }) => isInParts(subject, position)) &&
    atSubject.every((one) => one.type !== "test" || answerAbout(subject, one.question))
  );
}

export function readSubject(call: Call, arms: Lowered[]): Subject {
  const subject = asWritten(call);
  return subject.is !== "built" && arms.every((arm) => needsNoSubject(subject, arm))
    ? subject
    : built;
}

/** What is evaluated for the subject: the parts of `stepsInto`, or all of it. */
export function subjectOperands(call: Call, subject: Subject): Slot<T.Expression>[] {
  const node = unwrap(call.arguments[0] as T.Node);
  if (subject.is === "built") return [slotAt(call.arguments, 0)];
  if (node.type === "ArrayExpression")
    return node.elements.map((_, index) => slotAt(node.elements, index));
  return ((node as T.ObjectExpression).properties as T.ObjectProperty[]).map(valueSlot);
}
