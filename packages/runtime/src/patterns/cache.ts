import { type Pattern, parse } from "./parse.js";
import type { Constants } from "./tests.js";

/** One reading of a text. Which of its names are constants decides between readings. */
interface Reading {
  readonly pattern: Pattern;
  readonly assumed: [name: string, isConstant: boolean][];
  readonly other: Reading | undefined;
}

/** Patterns made from data would otherwise fill the cache without end. */
const maxCached = 4096;
const cache = /* @__PURE__ */ new Map<string, Reading>();
let cached = 0;

const isConstant = (constants: Constants, name: string): boolean =>
  constants != null && Object.prototype.propertyIsEnumerable.call(constants, name);

export const patternOf = (text: string, constants: Constants): Pattern => {
  for (let reading = cache.get(text); reading; reading = reading.other) {
    if (reading.assumed.every(([name, was]) => isConstant(constants, name) === was)) {
      return reading.pattern;
    }
  }
  const assumed = new Map<string, boolean>();
  const pattern = parse(
    text,
    (name) => assumed.set(name, isConstant(constants, name)).get(name) === true,
  );
  if (++cached > maxCached) {
    cache.clear();
    cached = 1;
  }
  cache.set(text, { pattern, assumed: [...assumed], other: cache.get(text) });
  return pattern;
};
