import { isObject } from "./objects.js";

const maxLength = 1000;
const maxDepth = 8;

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

const variantText = (variant: string, args: unknown[]): string =>
  args.length > 0 ? `${variant}(${list(args)})` : variant;

/** Maps, Sets and typed arrays. Reading any other iterable might use it up. */
const isCollection = (input: Probed): boolean =>
  input[Symbol.iterator] !== undefined && (input.size ?? input.length) >= 0;

const textOf = (input: Probed): string => {
  if (typeof input === "string") return JSON.stringify(input.slice(0, maxLength));
  if (!isObject(input as unknown)) return String(input);
  if (depth > maxDepth) return "…";
  if (input.$enum === 1 && input.$args) return variantText(input._variant, input.$args);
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
