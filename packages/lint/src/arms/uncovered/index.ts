// Lists every case that a `matchPattern` lacks. The types say whether there is one, but deep in a
// value they let one stand for all, so writing only theirs would leave the match unfinished.
import type { Pattern } from "../../../../syntax/src/pattern/model.js";
import { unreachableArms } from "../../../../syntax/src/pattern/unreachable.js";
import type { Type, Types } from "../../types/types.js";
import { partsOf } from "../patterns.js";
import { leaf, type Shape, shapesOf, wildcard } from "./shapes.js";
import { spell } from "./spell.js";

/** Cases looked at, past which the list would be too long to be of use. */
const maxSteps = 1000;

/** A position of a case that is still `_`, with what each arm asks of it. */
interface Hole {
  type: Type | undefined;
  asked: { arm: Pattern; pattern: Pattern }[];
}

function covers(arms: Pattern[], wanted: Pattern): boolean {
  const all = [...arms, wanted].map((pattern) => ({ pattern, bindings: [], guarded: false }));
  return unreachableArms(all).at(-1)?.arm === arms.length;
}

/** `pattern`, and all that stands inside its `|` and `!`. */
const layersOf = (pattern: Pattern): Pattern[] =>
  pattern.type === "either" || pattern.type === "not"
    ? [pattern, ...partsOf(pattern).flatMap(layersOf)]
    : [pattern];

function shapesFor(types: Types, { type }: Hole, tests: Pattern[]): Shape[] {
  if (!type) return [leaf({ type: "literal", value: undefined })];
  if (types.isGeneric(type) || types.members(type).length === 0) return [leaf(wildcard)];
  const asksKind = tests.some(
    (test) => test.type === "is" || (test.type === "not" && test.pattern !== wildcard),
  );
  const shapes = types.members(type).flatMap((member) => shapesOf(types, member, tests, asksKind));
  // A `_` would hide the cases after it.
  const isLoose = (shape: Shape) => Number(shape.make([]) === wildcard);
  return shapes.sort((a, b) => isLoose(a) - isLoose(b));
}

/** The patterns that would complete `arms`, or `undefined` if they are too many. */
export function uncoveredCases(types: Types, subject: Type, arms: Pattern[]): string[] | undefined {
  let steps = 0;

  /** Fills the first hole that an arm tests with each of its shapes, until no arm can tell more. */
  function search(
    holes: Hole[],
    fill: (parts: Pattern[]) => Pattern,
    rivals: Pattern[],
  ): Pattern[] {
    const current = fill(holes.map(() => wildcard));
    if (++steps > maxSteps || covers(rivals, current)) return [];
    const live = rivals.filter((arm) => !covers([{ type: "not", pattern: arm }], current));
    const testsAt = ({ asked }: Hole) =>
      asked
        .filter(({ arm, pattern }) => pattern.type !== "wildcard" && live.includes(arm))
        .flatMap(({ arm, pattern }) => layersOf(pattern).map((test) => ({ arm, test })));

    const at = holes.findIndex((hole) => testsAt(hole).length > 0);
    const hole = holes[at];
    if (!hole) return [current];
    const tests = testsAt(hole);
    const shapes = shapesFor(
      types,
      hole,
      tests.map(({ test }) => test),
    );
    return shapes.flatMap(({ parts, make }) => {
      const inner = parts.map(({ type, within }) => ({
        type,
        asked: tests.map(({ arm, test }) => ({ arm, pattern: within(test) ?? wildcard })),
      }));
      const passed = holes.slice(0, at).map(() => wildcard);
      const refill = (all: Pattern[]) =>
        fill([...passed, make(all.slice(0, parts.length)), ...all.slice(parts.length)]);
      return search([...inner, ...holes.slice(at + 1)], refill, live);
    });
  }

  const whole = { type: subject, asked: arms.map((arm) => ({ arm, pattern: arm })) };
  const cases = search([whole], ([pattern = wildcard]) => pattern, arms);
  const texts = cases.map((one) => spell(one).replace(/^\d+$/, "($&)"));
  return texts.length > 0 && steps <= maxSteps ? [...new Set(texts)] : undefined;
}
