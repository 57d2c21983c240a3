import { patternOf } from "./cache.js";
import { lengthOf, open, unmatched } from "./compiled.js";
import { guardForm, type Pattern } from "./parse.js";
import type { Constants } from "./tests.js";
import type { MatchPattern } from "./types/match-pattern.js";

type Arm = (...bindings: unknown[]) => unknown;

const isPair = (arm: unknown): arm is [guard: Arm, arm: Arm] =>
  Array.isArray(arm) &&
  arm.length === 2 &&
  typeof arm[0] === "function" &&
  typeof arm[1] === "function";

const wrongArm = (key: string, expected: string): never => {
  throw new TypeError(`Expected ${expected} for "${key}". ${guardForm}`);
};

/**
 * Runs the first arm whose pattern matches, with the pattern's bindings in the order written.
 *
 * @example
 * matchPattern(found, {
 *   "Ok(Some(user))": (user) => user.name,
 *   "Ok(None) | Err(NotFound)": () => "nobody",
 *   "Err(other)": (other) => `${other}`,
 * });
 */
export const matchPattern = /* @__PURE__ */ Object.assign(
  (value: unknown, arms: Record<string, unknown>, constants: Constants): unknown => {
    const keys = Object.keys(arms);
    // Every arm is read before any is tried, so that a mistake fails whatever the value.
    const patterns = keys.map((key) => {
      const pattern = patternOf(key, constants);
      if (pattern.isGuarded && !isPair(arms[key])) wrongArm(key, "a pair of functions");
      return pattern;
    });
    for (let index = 0; index < keys.length; index++) {
      const { test, arity, isGuarded } = patterns[index] as Pattern;
      const bound = new Array(arity);
      if (!test(value, bound, constants)) continue;
      const key = keys[index] as string;
      const arm = arms[key];
      if (!isGuarded) {
        return Array.isArray(arm)
          ? wrongArm(key, "a function")
          : Reflect.apply(arm as Arm, arms, bound);
      }
      const [guard, guarded] = arm as [Arm, Arm];
      if (guard(...bound)) return guarded(...bound);
    }
    return unmatched(value, ...keys);
  },
  // For compiled code: see docs/formats.md.
  { open, lengthOf, unmatched },
) as unknown as MatchPattern;
