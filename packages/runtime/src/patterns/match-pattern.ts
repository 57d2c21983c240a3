import { siteOf } from "./cache.js";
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

/** `apply` is slow, so the usual numbers of arguments each have a call of their own. */
const call = (arm: Arm, self: unknown, bound: unknown[], arity: number): unknown => {
  if (arity === 0) return arm.call(self);
  if (arity === 1) return arm.call(self, bound[0]);
  return arity === 2 ? arm.call(self, bound[0], bound[1]) : arm.apply(self, bound.slice(0, arity));
};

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
 * matchPattern(reply, {
 *   "{ status: 200..300, body }": (body) => body,
 *   "{ user: { role: Role.Guest }, wait } if": [(wait) => wait < 5, () => "soon"],
 *   _: () => "failed",
 * }, { Role });
 */
export const matchPattern = /* @__PURE__ */ Object.assign(
  (value: unknown, arms: Record<string, unknown>, constants: Constants): unknown => {
    // Every arm is checked before any is tried, so that a mistake fails whatever the value.
    const { keys, patterns, guardedKeys } = siteOf(arms, constants);
    for (const key of guardedKeys) if (!isPair(arms[key])) wrongArm(key, "a pair of functions");
    // An arm takes only as many of these as it binds, so what a failed one wrote does no harm.
    const bound = [undefined, undefined];
    for (let index = 0; index < keys.length; index++) {
      const { test, arity, isGuarded } = patterns[index] as Pattern;
      if (!test(value, bound, constants)) continue;
      const key = keys[index] as string;
      const arm = arms[key] as Arm | [Arm, Arm];
      if (!isGuarded)
        return Array.isArray(arm) ? wrongArm(key, "a function") : call(arm, arms, bound, arity);
      const pair = arm as [Arm, Arm];
      if (call(pair[0], undefined, bound, arity)) return call(pair[1], undefined, bound, arity);
    }
    return unmatched(value, ...keys);
  },
  // For compiled code: see docs/formats.md.
  { open, lengthOf, unmatched },
) as unknown as MatchPattern;
