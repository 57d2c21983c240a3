// Turns a description into a codec: a leaf, `null`, a tuple or a struct, or one of our own schemas.
import { struct } from "./struct.js";
import type { LeafIssue, StandardProps, StandardSchema } from "./types/standard.js";
import {
  type Codec,
  convertAt,
  enter,
  isPlainObject,
  kindOf,
  mismatch,
  report,
  type Walk,
  withTraits,
} from "./walk.js";

/** Our schemas carry their codec here, where no variant's name can collide with it. */
export type OwnProps = StandardProps & { readonly codec: Codec };

export const refuse = (message: string): never => {
  throw new TypeError(message);
};

export const unit: Codec = (input, walk) =>
  input === null ? input : mismatch(walk, "null", kindOf(input));

/** What `validate` may answer: a value, issues or a promise. */
type Either = { value: unknown; issues: LeafIssue[] } & Partial<PromiseLike<unknown>>;

const leaf =
  (props: StandardProps): Codec =>
  (input, walk) => {
    // A Standard Schema runs one way only.
    if (walk.encoding) return input;
    try {
      const result = props.validate(input) as Either;
      if (!result.then && !result.issues) return result.value;
      reportFailure(result, walk);
    } catch (error) {
      // From a transform, or from a recursive leaf that ran out of stack.
      report(walk, String(error));
    }
  };

function reportFailure(result: Either, walk: Walk): undefined {
  if (result.then) {
    // Nobody awaits it, and an unhandled rejection would end the process.
    result.then(null, () => {});
    // Not thrown, since data can cause it: zod answers with a promise when a transform throws.
    return report(walk, "The schema is async or threw, and decode is synchronous");
  }
  for (const { message, path = [] } of result.issues) {
    report(walk, message, ...[...path].map((at) => (typeof at === "object" ? at.key : at)));
  }
  // A failure that lists no issue is a failure still.
  if (!result.issues.length) report(walk, "Invalid");
}

const tuple = (elements: Codec[]): Codec =>
  withTraits(
    { keys: false, parts: () => elements },
    (input, walk) =>
      enter("array", input, walk) &&
      (input.length === elements.length
        ? elements.map((element, index) => convertAt(index, element, input[index], walk))
        : mismatch(walk, `${elements.length} elements`, input.length)),
  );

/** `place` names the description in an error. */
export function codecOf(description: unknown, place: string): Codec {
  if (description === null) return unit;
  const props = (description as StandardSchema | undefined)?.["~standard"];
  if (props?.validate)
    return props.vendor === "rusty-enum" ? (props as OwnProps).codec : leaf(props);
  if (Array.isArray(description)) {
    return tuple([...description].map((part, index) => codecOf(part, `${place}.${index}`)));
  }
  if (!isPlainObject(description)) {
    return refuse(`${place} needs a Standard Schema, got ${kindOf(description)}`);
  }
  const fields = Object.keys(description);
  const codecs = fields.map((key) => codecOf(description[key], `${place}.${key}`));
  return struct(fields, codecs);
}
