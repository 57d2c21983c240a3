// Turns a description into a codec: a leaf, `null`, a tuple or a struct, or one of our own schemas.
import type { StandardProps, StandardSchema } from "./types/standard.js";
import {
  type Codec,
  convertAt,
  enterArray,
  enterObject,
  type JsonObject,
  kindOf,
  mismatch,
  ownValue,
  report,
} from "./walk.js";

export const vendor = "rusty-enum";

/** Our schemas carry their codec here, where no variant's name can collide with it. */
export type OwnProps = StandardProps & { readonly codec: Codec };

export const refuse = (message: string): never => {
  throw new TypeError(message);
};

export const unit: Codec = {
  convert: (input, walk) => (input === null ? input : mismatch(walk, "null", kindOf(input))),
};

const leaf = (props: StandardProps): Codec => ({
  convert(input, walk) {
    // A Standard Schema runs one way only.
    if (walk.encoding) return input;
    const result = props.validate(input);
    if ("then" in result) {
      // Nobody awaits it, and an unhandled rejection would end the process.
      result.then(undefined, () => {});
      // Not thrown, since data can cause it: zod answers with a promise when a transform throws.
      return report(
        walk,
        `decode is synchronous, but this ${props.vendor} schema is async or threw`,
      );
    }
    if (!result.issues) return result.value;
    for (const { message, path = [] } of result.issues) {
      report(walk, message, ...Array.from(path, (at) => (typeof at === "object" ? at.key : at)));
    }
    // A failure that lists no issue is a failure still.
    return walk.issues.length || report(walk, "Invalid value");
  },
});

const tuple = (elements: Codec[]): Codec => ({
  keys: false,
  parts: () => elements,
  convert: (input, walk) =>
    enterArray(input, walk) &&
    (input.length === elements.length
      ? elements.map((element, index) => convertAt(index, element, input[index], walk))
      : mismatch(walk, `${elements.length} elements`, input.length)),
});

const struct = (fields: string[], codecs: Codec[]): Codec => ({
  fields,
  keys: fields,
  parts: () => codecs,
  convert(input, walk) {
    if (!enterObject(input, walk)) return;
    let output: JsonObject = {};
    for (let index = 0; index < fields.length; index++) {
      const key = fields[index] as string;
      const value = convertAt(key, codecs[index] as Codec, ownValue(input, key), walk);
      if (value === undefined) continue;
      // Assigning to `__proto__` would set the prototype.
      if (key === "__proto__") output = { ...output, [key]: value };
      else output[key] = value;
    }
    return output;
  },
});

/** By the length of the chain, so that objects from another realm count. */
export const isPlainObject = (input: unknown): input is JsonObject =>
  kindOf(input) === "object" && !Object.getPrototypeOf(Object.getPrototypeOf(input) ?? input);

/** `place` names the description in an error. */
export function codecOf(description: unknown, place: string): Codec {
  if (description === null) return unit;
  const props = (description as StandardSchema | undefined)?.["~standard"];
  if (props?.validate) return props.vendor === vendor ? (props as OwnProps).codec : leaf(props);
  if (Array.isArray(description)) {
    return tuple(Array.from(description, (part, index) => codecOf(part, `${place}.${index}`)));
  }
  if (!isPlainObject(description)) {
    return refuse(`${place} needs a Standard Schema, got ${kindOf(description)}`);
  }
  const fields = Object.keys(description);
  const codecs = fields.map((key) => codecOf(description[key], `${place}.${key}`));
  return struct(fields, codecs);
}
