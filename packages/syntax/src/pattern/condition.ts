// What a pattern asks of a value, as a boolean formula that ./unreachable.ts can reason about.
import type { Items, Literal, Pattern, TypeWord } from "./model.js";

/**
 * A question about one `measure`, such as the type of the subject's first item. Answers about
 * different measures are taken to be independent, which can only hide a finding, never make one.
 */
export type Question =
  /** A measure equals at most one value. */
  | { type: "equals"; measure: string; value: string | number }
  | { type: "below"; measure: string; value: number }
  /** A constant, a class or a key, whose answer says nothing about any other. */
  | { type: "opaque"; measure: string; value: string };

export type Condition =
  | boolean
  | Question
  | { type: "not"; part: Condition }
  | { type: "all" | "any"; parts: Condition[] };

function not(part: Condition): Condition {
  return typeof part === "boolean" ? !part : { type: "not", part };
}

function join(type: "all" | "any", conditions: Condition[]): Condition {
  const decisive = type === "any";
  if (conditions.includes(decisive)) return decisive;
  const parts = conditions.filter((part) => part !== !decisive);
  return parts.length > 1 ? { type, parts } : (parts[0] ?? !decisive);
}

function equals(place: string, aspect: string, value: string | number): Condition {
  return { type: "equals", measure: `${place} ${aspect}`, value };
}

function opaque(place: string, aspect: string, value: string): Condition {
  return { type: "opaque", measure: `${place} ${aspect}`, value };
}

function below(place: string, value: number): Condition {
  return { type: "below", measure: `${place} value`, value };
}

/** Every value is of one kind. NaN has its own, as it lies in no range. */
function kindsOf(word: TypeWord): string[] {
  if (word === "number") return ["number", "NaN"];
  if (word === "boolean") return ["true", "false"];
  if (word === "nullish") return ["null", "undefined"];
  if (word === "object") return ["object", "array"];
  return [word];
}

function isType(place: string, word: TypeWord): Condition {
  const kinds = kindsOf(word).map((kind) => equals(place, "kind", kind));
  return join("any", kinds);
}

function isLiteral(place: string, value: Literal): Condition {
  if (typeof value !== "string" && typeof value !== "number") {
    return equals(place, "kind", String(value));
  }
  return join("all", [equals(place, "kind", typeof value), equals(place, "value", value)]);
}

const fieldPlace = (place: string, key: string): string => `${place}.${key.length}:${key}`;

/** An item counted from the end is a place of its own, whatever the length. */
function itemConditions(place: string, { before, after }: Items): Condition[] {
  return [
    ...before.map((item, index) => conditionOf(item, fieldPlace(place, `${index}`))),
    ...after.map((item, index) => conditionOf(item, `${place}-${after.length - index}`)),
  ];
}

function hasLength(place: string, { before, rest, after }: Items): Condition {
  const count = before.length + after.length;
  if (!rest) return equals(place, "length", count);
  const tooShort = Array.from({ length: count }, (_, length) => equals(place, "length", length));
  return not(join("any", tooShort));
}

/** `place` names a part of the subject. The subject itself is "". */
export function conditionOf(pattern: Pattern, place: string): Condition {
  switch (pattern.type) {
    case "wildcard":
      return true;
    case "binding":
      return pattern.pattern ? conditionOf(pattern.pattern, place) : true;
    case "either": {
      const parts = pattern.alternatives.map((one) => conditionOf(one, place));
      return join("any", parts);
    }
    case "not":
      return not(conditionOf(pattern.pattern, place));
    case "literal":
      return isLiteral(place, pattern.value);
    case "constant":
    case "instance":
      return opaque(place, pattern.type, pattern.path.join("."));
    case "is":
      return isType(place, pattern.word);
    case "range": {
      const { from, to, inclusive } = pattern;
      return join("all", [
        equals(place, "kind", "number"),
        from === undefined || not(below(place, from)),
        to === undefined ||
          join("any", [below(place, to), inclusive && equals(place, "value", to)]),
      ]);
    }
    case "variant":
      return join("all", [
        isType(place, "object"),
        equals(place, "variant", pattern.name),
        !pattern.items.rest || hasLength(`${place}(`, pattern.items),
        ...itemConditions(`${place}(`, pattern.items),
      ]);
    case "array":
      return join("all", [
        isType(place, "array"),
        hasLength(place, pattern.items),
        ...itemConditions(place, pattern.items),
      ]);
    case "object":
      return join("all", [
        isType(place, "object"),
        ...pattern.fields.flatMap((field) => [
          !field.required || opaque(place, "has", field.key),
          conditionOf(field.pattern, fieldPlace(place, field.key)),
        ]),
      ]);
  }
}

/** What the `answer` to `asked` settles about `other`, which is of the same measure. */
function implied(asked: Question, answer: boolean, other: Question): Condition {
  if (other.type === asked.type && other.value === asked.value) return answer;
  if (asked.type === "equals" && answer) {
    return other.type === "below" && typeof asked.value === "number" && asked.value < other.value;
  }
  if (asked.type !== "below" || typeof other.value !== "number") return other;
  if (other.type === "equals") return other.value < asked.value === answer ? other : false;
  return other.value > asked.value === answer ? answer : other;
}

export interface Budget {
  steps: number;
}

/** What is left of `condition` once `asked` has its `answer`. Each node costs a step. */
export function given(
  condition: Condition,
  asked: Question,
  answer: boolean,
  budget: Budget,
): Condition {
  budget.steps--;
  if (typeof condition === "boolean") return condition;
  if ("measure" in condition) {
    return condition.measure === asked.measure ? implied(asked, answer, condition) : condition;
  }
  if (condition.type === "not") return not(given(condition.part, asked, answer, budget));
  const parts = condition.parts.map((part) => given(part, asked, answer, budget));
  return join(condition.type, parts);
}

export function firstQuestion(condition: Condition | undefined): Question | undefined {
  if (typeof condition !== "object") return undefined;
  if ("measure" in condition) return condition;
  return firstQuestion(condition.type === "not" ? condition.part : condition.parts[0]);
}

/** The value that `condition` demands of each measure, for those where it plainly demands one. */
export function demandsOf(
  condition: Condition,
  demands = new Map<string, string | number>(),
): Map<string, string | number> {
  if (typeof condition === "boolean") return demands;
  if (condition.type === "all") for (const part of condition.parts) demandsOf(part, demands);
  if (condition.type === "equals" || condition.type === "opaque") {
    demands.set(condition.measure, condition.value);
  }
  return demands;
}
