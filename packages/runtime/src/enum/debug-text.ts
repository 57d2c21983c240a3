import { describe } from "./errors.js";
import { isObject } from "./objects.js";

const maxLength = 1000;
const maxDepth = 8;
const maxCauses = 16;

// Shared between calls, since a payload's own `toString` may print a value that leads back to it.
let depth = 0;

// biome-ignore lint/suspicious/noExplicitAny: a payload is probed for whatever it may have
type Probed = any;

type Show = (input: unknown) => string;

/** Stops reading once the text is too long, so a huge payload costs no more than a small one. */
const list = <Item>(items: Iterable<Item>, show: (item: Item) => string): string => {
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

const variantText = (value: Probed, show: Show): string => {
  const args = builtBare.has(value) ? [] : value.$args;
  return args.length > 0 ? `${value._variant}(${list(args, show)})` : value._variant;
};

/** Maps, Sets and typed arrays. Reading any other iterable might use it up. */
const isCollection = (input: Probed): boolean =>
  input[Symbol.iterator] !== undefined && (input.size ?? input.length) >= 0;

const textOf = (input: Probed, show: Show, ownTextOf: (instance: Probed) => string): string => {
  if (typeof input === "string") return JSON.stringify(input.slice(0, maxLength));
  if (!isObject(input as unknown)) return String(input);
  // Its source would differ with each tool that has printed it.
  if (typeof input === "function") return "[Function]";
  if (depth > maxDepth) return "…";
  if (input.$enum === 1 && input.$args) return variantText(input, show);
  if (Array.isArray(input)) return `[${list(input, show)}]`;
  const name = input.constructor?.name;
  const prefix = name && name !== "Object" ? `${name} ` : "";
  if (isCollection(input)) return `${prefix}[${list(input, show)}]`;
  // Errors, dates, URLs and the like.
  const ownText = prefix && ownTextOf(input);
  if (ownText && !ownText.startsWith("[object ")) return ownText;
  const fields = list(Object.keys(input), (key) => `${key}: ${show(input[key])}`);
  return fields === "" ? `${prefix}{}` : `${prefix}{ ${fields} }`;
};

/** Makes a printer that is bounded in depth and length. What throws when read shows as `?`. */
const printer = (ownTextOf: (instance: Probed) => string): Show => {
  const show: Show = (input) => {
    depth++;
    try {
      const text = textOf(input, show, ownTextOf);
      return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
    } catch {
      return "?";
    } finally {
      depth--;
    }
  };
  return show;
};

/** Text like Rust's `{:?}`. An instance that has a text of its own shows as that. */
export const debugText: Show = /* @__PURE__ */ printer(String);

/** The same, but it calls nobody's `toString`: an instance shows its class and its fields. */
export const structureText: Show = /* @__PURE__ */ printer(() => "");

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
