// The codec of a leaf from another library.
import { attempt } from "./attempts.js";
import { isSame } from "./same.js";
import { define, noSchemaFor } from "./sketch.js";
import { mapJson, unspelt } from "./text/numbers.js";
import type { JsonSchema, JsonSchemaProps, LeafIssue, StandardSchema } from "./types/standard.js";
import { type Direction, directionOf, isWrongType, reversed, whenMissing } from "./vendors.js";
import type { Sketch } from "./walk.js";
import { type Codec, isFull, report, type Walk, withTraits } from "./walk.js";

/** What `validate` may answer: a value, issues or a promise. */
type Either = { value: unknown; issues?: LeafIssue[] } & Partial<PromiseLike<unknown>>;

function isAsync(result: Either): boolean {
  // Nobody awaits it, and an unhandled rejection would end the process.
  result.then?.(null, () => {});
  return !!result.then;
}

function reportFailure(result: Either, walk: Walk): undefined {
  const { issues = [] } = result;
  // Not thrown, since data can cause it: zod answers with a promise when a transform throws.
  if (isAsync(result))
    return report(walk, "The schema is async or threw, and decode is synchronous");
  for (const { message, path = [] } of issues) {
    if (isFull(walk)) return;
    report(walk, message, ...[...path].map((at) => (typeof at === "object" ? at.key : at)));
  }
  // A failure that lists no issue is a failure still.
  if (!issues.length) report(walk, "Invalid");
}

/** A leaf's references lead from its own root, so one that has any becomes a definition. */
function embedded(leaf: JsonSchema, sketch: Sketch): JsonSchema {
  const { $schema: _, ...schema } = leaf;
  const text = JSON.stringify(schema);
  const reference = '"$ref":"#';
  if (!text.includes(reference)) return schema;
  return define(sketch, (address) => JSON.parse(text.split(reference).join(`"$ref":"${address}`)));
}

export function foreignLeaf(schema: StandardSchema): Codec {
  const props = schema["~standard"] as StandardSchema["~standard"] & Partial<JsonSchemaProps>;
  let direction: Direction | undefined;

  const validate = (input: unknown, { leafOptions }: Walk): Either =>
    leafOptions
      ? (props.validate as (...args: unknown[]) => Either)(input, leafOptions)
      : (props.validate(input) as Either);

  /** A transform that only tidies, as `trim` does, changes nothing the second time. */
  function wouldBeMisread(value: unknown, walk: Walk): boolean {
    const first = validate(value, walk);
    if (isAsync(first)) return false;
    // A value of another type is for the types to refuse: `JSON.stringify` may yet convert it.
    if (first.issues) return !first.issues.some(isWrongType);
    const second = validate(first.value, walk);
    return isAsync(second) || !!second.issues || !isSame(first.value, second.value);
  }

  function encoded(value: unknown, walk: Walk): Either {
    direction ??= directionOf(schema);
    if (direction === "reversible") return reversed(schema, value) as Either;
    if (direction === "unchanged" || !wouldBeMisread(value, walk)) return { value };
    const message = "The leaf transforms one way only. Describe it with codec()";
    return { value, issues: [{ message }] };
  }

  const convert: Codec = (input, walk) => {
    try {
      const result = walk.encoding
        ? encoded(input, walk)
        : validate(walk.spelt ? mapJson(input, unspelt) : input, walk);
      if (!result.then && !result.issues) return result.value;
      reportFailure(result, walk);
    } catch (error) {
      // From a transform, or from a recursive leaf that ran out of stack.
      report(walk, String(error));
    }
  };

  const missing = whenMissing(schema);
  const asField: Codec | undefined =
    missing &&
    ((input, walk) => {
      if (input !== undefined) return convert(input, walk);
      if (walk.encoding) return;
      const { value, issue } = attempt(convert, missing(), walk);
      return issue ? undefined : value;
    });

  const jsonSchema = (sketch: Sketch): JsonSchema =>
    embedded(
      props.jsonSchema?.[sketch.side](sketch.options) ??
        noSchemaFor(`a leaf from ${props.vendor}, which offers no Standard JSON Schema`),
      sketch,
    );

  return withTraits(
    { jsonSchema, asField: asField && withTraits({ jsonSchema }, asField) },
    convert,
  );
}
