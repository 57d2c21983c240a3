// The few tests that every pattern comes down to. From here on, nothing knows how a pattern is spelt.
import type { Literal } from "../../../../syntax/src/pattern/model.js";

/** How a part is reached from the value that holds it. */
export type Step =
  | { to: "argument" | "element"; index: number }
  /** All of a variant's arguments, as an array. */
  | { to: "arguments" }
  /** `count` is 1 for the last element. */
  | { to: "element-from-end"; count: number }
  | { to: "slice"; before: number; after: number }
  | { to: "field"; key: string };

/** The subject, or a part of what stands at `parent`. */
export interface Position {
  /** Equal for equal positions. */
  path: string;
  from?: { parent: Position; step: Step };
}

export const subjectPosition: Position = { path: "" };

export function partOf(parent: Position, step: Step): Position {
  return { path: parent.path + JSON.stringify(Object.values(step)), from: { parent, step } };
}

/** What a `switch` can ask: a value's `_variant`, an array's length, or the value itself. */
export type Measure = { ask: "variant" | "length" | "value" };

/** What an `if` can ask. */
export type Check =
  /** By `typeof`, except that `null` is no object. */
  | { ask: "type"; name: string }
  | { ask: "min-length"; count: number }
  | { ask: "range"; from: number | undefined; to: number | undefined; inclusive: boolean }
  | { ask: "has"; key: string }
  | { ask: "constant" | "instance"; path: string[] }
  /** Whether primitives that bind nothing all hold, or not. */
  | { ask: "all" | "not"; parts: Primitive[] };

export type Question = Measure | Check;

export function isCheck(question: Question): question is Check {
  return !["variant", "length", "value"].includes(question.ask);
}

/** The answer to `question` at `position` must be `key`, which is `true` for a check. */
export interface Test {
  type: "test";
  position: Position;
  question: Question;
  /** Equal for equal questions about equal positions. */
  topic: string;
  key: Literal;
  /** Tells apart the primitives of one pattern. */
  id: number;
}

/** A pattern is a list of these, which must all hold. A test comes before those of its value's parts. */
export type Primitive =
  | Test
  | { type: "either"; position: Position; alternatives: Primitive[][]; id: number }
  /** `slot` is the argument that the value becomes. */
  | { type: "bind"; position: Position; slot: number };

/** Every primitive, those inside others included. */
export function allOfThem(primitives: Primitive[]): Primitive[] {
  return primitives.flatMap((one) => {
    if (one.type === "either") return [one, ...one.alternatives.flatMap(allOfThem)];
    return one.type === "test" && "parts" in one.question
      ? [one, ...allOfThem(one.question.parts)]
      : [one];
  });
}

/** The first test that tells values apart: most patterns open by asking for an object. */
export function leadingTest(primitives: Primitive[]): Test | undefined {
  for (const one of primitives) {
    if (one.type === "either") return leadingTest(one.alternatives[0] ?? []);
    if (one.type === "bind") continue;
    if (one.question.ask !== "type" || one.question.name !== "object") return one;
  }
  return undefined;
}

type Answer = Pick<Test, "question" | "key">;

/** The `typeof` of every value that gives this answer, where they have one in common. */
function typeBehind({ question, key }: Answer): string | undefined {
  switch (question.ask) {
    case "value":
      return key === null ? "null" : typeof key;
    case "length":
    case "min-length":
      return "object";
    case "range":
      return "number";
    case "type":
      return question.name;
    default:
      return undefined;
  }
}

function rulesOut({ question }: Answer, other: Answer): boolean {
  if (question.ask === "variant") return other.question.ask === "value";
  if (typeof other.key !== "number") return false;
  if (question.ask === "min-length" && other.question.ask === "length") {
    return other.key < question.count;
  }
  if (question.ask !== "range" || other.question.ask !== "value") return false;
  const { from = other.key, to = Number.POSITIVE_INFINITY, inclusive } = question;
  return other.key < from || (inclusive ? other.key > to : other.key >= to);
}

/** Whether no value gives both answers. They are to different questions about one position. */
export function conflict(a: Answer, b: Answer): boolean {
  const [typeOfA, typeOfB] = [typeBehind(a), typeBehind(b)];
  return (!!typeOfA && !!typeOfB && typeOfA !== typeOfB) || rulesOut(a, b) || rulesOut(b, a);
}
