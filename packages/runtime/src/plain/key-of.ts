import { isObject } from "../enum/objects.js";
import { type Recursion, recurse } from "./recurse.js";
import { shapeOf } from "./shape.js";

/** A few shared parts can stand for more text than memory holds. */
const maxKeyLength = 16_000_000;

const refuse = (cause: string): never => {
  throw new TypeError(`keyOf cannot make a key of ${cause}`);
};

const leafKey = (leaf: unknown): string => {
  if (typeof leaf === "string") return JSON.stringify(leaf);
  if (typeof leaf === "bigint") return `${leaf}n`;
  if (typeof leaf !== "symbol" && !isObject(leaf)) return String(leaf);
  const name =
    typeof leaf === "object" ? `an instance of ${leaf.constructor?.name}` : `a ${typeof leaf}`;
  return refuse(`${name}, which equals only itself`);
};

/** `known` has the key of each object seen, or `null` while that key is being made. */
function* keyOfObject(input: object, known: Map<object, string | null>): Recursion<string> {
  const seen = known.get(input);
  if (seen !== undefined) return seen ?? refuse("a cycle");
  const shape = shapeOf(input);
  if (!shape) return leafKey(input);

  known.set(input, null);
  const keys: string[] = [];
  let length = shape.label.length;
  for (let index = 0; index < shape.items.length; index++) {
    const item = shape.items[index];
    const key = isObject(item) ? yield keyOfObject(item, known) : leafKey(item);
    length += key.length + 1;
    if (length > maxKeyLength) refuse(`more than ${maxKeyLength} characters`);
    keys.push(key);
  }
  if (shape.unordered) keys.sort();
  // `join` would copy the text again at each level, where `+` only links it.
  const key = `${keys.reduce((text, item) => `${text}${item},`, `${shape.label}(`)})`;
  known.set(input, key);
  return key;
}

/**
 * A string for Map keys, which two inputs share exactly when `equals` holds. It throws a TypeError
 * at a cycle, and at what equals only itself: a function, a symbol or another instance.
 *
 * @example
 * counts.set(keyOf(Job.Span(1, 4)), 1).get(keyOf(Job.Span(1, 4))); // 1
 */
export const keyOf = (input: unknown): string =>
  isObject(input) ? recurse(keyOfObject(input, new Map())) : leafKey(input);
