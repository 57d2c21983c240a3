import { debugText } from "../enum/debug-text.js";
import { MatchError } from "../enum/errors.js";
import type { Fields } from "../enum/fields.js";
import { isEnum } from "../enum/match.js";
import { EnumValue } from "../enum/value.js";
import { parse, type Test } from "./parse.js";
import type { MatchPattern } from "./types/match-pattern.js";

type Arm = (...bindings: unknown[]) => unknown;

/** Patterns made from data would otherwise fill the cache without end. */
const maxCached = 4096;
const cache = /* @__PURE__ */ new Map<string, Test>();

const parseAndCache = (pattern: string): Test => {
  const test = parse(pattern);
  if (cache.size >= maxCached) cache.clear();
  cache.set(pattern, test);
  return test;
};

const viewOf = (input: unknown): Fields =>
  isEnum(input)
    ? new EnumValue(input._variant, input._data, (input as Fields)._arity)
    : new EnumValue(undefined as never);

/** As `match.open`, except that what is no enum gives a view with no variant. */
const open = (input: EnumValue): Fields =>
  input != null && input.$enum === 1 && typeof input.match === "function" ? input : viewOf(input);

const lengthOf = (input: unknown): number => (Array.isArray(input) ? input.length : -1);

/** `MatchError` names its value by `_variant`, which a subject may lack. */
const unmatched = (value: unknown, ...patterns: string[]): never => {
  throw Object.assign(new MatchError({ _variant: debugText(value) }, patterns), { value });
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
  (value: unknown, arms: Record<string, Arm>): unknown => {
    const patterns = Object.keys(arms);
    let winner: string | undefined;
    let bound: unknown[] = [];
    // The loop goes on past the winner, so that a malformed pattern fails whatever the value.
    for (const pattern of patterns) {
      const test = cache.get(pattern) ?? parseAndCache(pattern);
      if (winner) continue;
      if (test(value, bound)) winner = pattern;
      else if (bound.length) bound = [];
    }
    return winner ? (arms[winner] as Arm)(...bound) : unmatched(value, ...patterns);
  },
  // For compiled code: see docs/formats.md.
  { open, lengthOf, unmatched },
) as unknown as MatchPattern;
