import { describe } from "./errors.js";
import { isObject } from "./objects.js";

const maxLength = 1000;
const maxDepth = 8;
const maxCauses = 16;

// Shared between calls, since a payload's own `toString` may print a value that leads back to it.
let depth = 0;

// biome-ignore lint/suspicious/noExplicitAny: a payload is probed for whatever it may have
type Probed = any;

/** Stops reading once the text is too long, so a huge payload costs no more than a small one. */
const list = <Item>(items: Iterable<Item>, show: (item: Item) => string = debugText): string => {
  let text = "";
  for (const item of items) {
    if (text.length > maxLength) break;
    if (text !== "") text += ", ";
    text += show(item);
  }
  return text;
};

/** Values of a user's own `Ok: null` and the like, whose fields are those of `Ok(undefined)`. */
export const builtBare: WeakSet<object> = new WeakSet();

const variantText = (value: Probed): string => {
  const args = builtBare.has(value) ? [] : value.$args;
  return args.length > 0 ? `${value._variant}(${list(args)})` : value._variant;
};

/** Maps, Sets and typed arrays. Reading any other iterable might use it up. */
const isCollection = (input: Probed): boolean =>
  input[Symbol.iterator] !== undefined && (input.size ?? input.length) >= 0;

const textOf = (input: Probed): string => {
  if (typeof input === "string") return JSON.stringify(input.slice(0, maxLength));
  if (!isObject(input as unknown)) return String(input);
  if (depth > maxDepth) return "…";
  if (input.$enum === 1 && input.$args) return variantText(input);
  if (Array.isArray(input)) return `[${list(input)}]`;
  const name = input.constructor?.name;
  const prefix = name && name !== "Object" ? `${name} ` : "";
  if (isCollection(input)) return `${prefix}[${list(input)}]`;
  // Errors, dates, URLs and the like.
  const ownText = prefix && String(input);
  if (ownText && !ownText.startsWith("[object ")) return ownText;
  const fields = list(Object.keys(input), (key) => `${key}: ${debugText(input[key])}`);
  return fields === "" ? `${prefix}{}` : `${prefix}{ ${fields} }`;
};

/** Text like Rust's `{:?}`, bounded in depth and length. What throws when read shows as `?`. */
export const debugText = (input: unknown): string => {
  depth++;
  try {
    const text = textOf(input);
    return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  } catch {
    return "?";
  } finally {
    depth--;
  }
};

/** By its tag too, so that an error from another realm counts. */
const isError = (input: unknown): boolean =>
  input instanceof Error || describe(input) === "[object Error]";

/** A line for each `cause` behind `error`. The bound also ends a circle. */
export const causesText = (error: Probed): string => {
  let text = "";
  try {
    for (let count = 0; isError(error) && error.cause !== undefined; count++) {
      if (count === maxCauses) return `${text}\n  …`;
      error = error.cause;
      text += `\n  caused by: ${debugText(error)}`;
    }
  } catch {
    // A cause that throws when it is read must not hide the failure that is being reported.
  }
  return text;
};
