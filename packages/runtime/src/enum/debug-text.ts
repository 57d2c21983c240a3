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
    text += (text && ", ") + show(item);
  }
  return text;
};

const textOf = (input: Probed): string => {
  if (typeof input === "string") return JSON.stringify(input.slice(0, maxLength));
  if (Object(input) !== input) return String(input);
  if (depth > maxDepth) return "…";
  const args = input.$enum === 1 && input.$args;
  if (args) return args.length ? `${input._variant}(${list(args)})` : input._variant;
  if (Array.isArray(input)) return `[${list(input)}]`;
  const name = input.constructor?.name;
  const prefix = name && name !== "Object" ? `${name} ` : "";
  // Maps, Sets and typed arrays. Reading any other iterable might use it up.
  if (input[Symbol.iterator] && (input.size ?? input.length) >= 0) {
    return `${prefix}[${list(input)}]`;
  }
  // Errors, dates, URLs and the like.
  const ownText = prefix && String(input);
  if (ownText && !ownText.startsWith("[object ")) return ownText;
  const fields = list(Object.keys(input), (key) => `${key}: ${debugText(input[key])}`);
  return `${prefix}{${fields && ` ${fields} `}}`;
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
