import { attempt, once } from "./attempts.js";
import { listed, pathText, shown } from "./messages.js";
import { bare, enumSchema, type Layout, own } from "./taggings.js";
import { type Case, unrollVariants, usesBeforeUnrolling } from "./unroll.js";
import { construct, type Variant } from "./variant.js";
import {
  type Codec,
  enterObject,
  hasRoom,
  isObject,
  type JsonObject,
  kindOf,
  mismatch,
  report,
  type Traits,
  type Walk,
  withTraits,
} from "./walk.js";

const reportUnknown = (names: string[], name: unknown, tag: string | undefined, walk: Walk) =>
  mismatch(
    walk,
    `one of the variants ${listed(names)}`,
    shown(name),
    ...(tag === undefined ? [] : [tag]),
  );

function caseOf(variant: Variant, layout: Layout): Case {
  const { label, isUnit, arity, payload, make } = variant;
  const isBesideTag = !layout.wraps;
  const read: Codec = (input, walk) => layout.read(variant, input as JsonObject, walk);
  return {
    label,
    read: isBesideTag && isUnit ? undefined : read,
    struct: isBesideTag && payload.convertFields ? payload : undefined,
    make: arity === 1 ? make : (payload) => construct(variant, payload),
  };
}

function taggedReader(variants: Variant[], layout: Layout): Codec {
  const { tag, nameOf } = layout;
  const byLabel = new Map<unknown, Variant>(
    variants.flatMap((variant) => variant.labels.map((label) => [label, variant])),
  );
  const other = variants.find(({ isOther }) => isOther);
  const labels = variants.map(({ label }) => label);
  const readNamed: Codec = (input, walk) => {
    const name = nameOf ? nameOf(input) : (input as JsonObject)[tag as string];
    const variant = byLabel.get(name) ?? (typeof name === "string" ? other : undefined);
    if (!variant) return reportUnknown(labels, name, tag, walk);
    const payload = layout.read(variant, input as JsonObject, walk);
    // After an issue, the payload may be anything.
    return walk.issues.length ? undefined : construct(variant, payload);
  };
  if (tag === undefined) return readNamed;

  let uses = 0;
  let unrolled: Codec | undefined;
  return (input, walk) => {
    if (!enterObject(input, walk)) return;
    if (unrolled && !walk.repeated) return unrolled(input, walk);
    if (++uses === usesBeforeUnrolling) {
      const cases = variants.map((variant) => caseOf(variant, layout));
      unrolled = unrollVariants(tag, cases, readNamed);
    }
    return readNamed(input, walk);
  };
}

type Choice = readonly [name: string, read: Codec];

const untaggedChoice = (variant: Variant): Choice => [
  variant.name,
  (input, walk) => {
    const payload = variant.payload(input, walk);
    return walk.issues.length ? undefined : construct(variant, payload);
  },
];

/** Each level of a recursive enum quotes the reasons of the level inside. */
const longestReason = 300;

function firstThatFits(choices: Choice[]): Codec {
  const choose = (input: unknown, walk: Walk): { value?: unknown; reasons?: string[] } => {
    const reasons: string[] = [];
    for (const [name, read] of choices) {
      const { value, issue } = attempt(read, input, walk);
      if (!issue) return { value };
      const place = issue.path.length ? ` at ${pathText(issue.path.slice(0, 8))}` : "";
      reasons.push(`${name}${place}: ${String(issue.message).slice(0, longestReason)}`);
    }
    return { reasons };
  };
  return (input, walk) => {
    // In serde a missing field fits no untagged variant, not even an Option.
    if (input === undefined) return mismatch(walk, "a value", "undefined");
    const { memo } = walk;
    if (typeof input === "object") walk.memo ??= new Map();
    const { value, reasons } = once(choices, input, walk, () => choose(input, walk));
    walk.memo = memo;
    return reasons ? report(walk, `No variant fits. ${reasons.join("; ")}`) : value;
  };
}

function readerOf(variants: Variant[], layout: Layout): Codec {
  const tagged = variants.filter(({ labels }) => labels.length);
  const untagged = variants.filter(({ labels }) => !labels.length).map(untaggedChoice);
  const byTag = taggedReader(tagged, layout);
  if (!untagged.length) return byTag;
  return firstThatFits(tagged.length ? [["By its tag", byTag], ...untagged] : untagged);
}

function writerOf(variants: Variant[], layout: Layout): Codec {
  const byName = new Map<unknown, Variant>(variants.map((variant) => [variant.name, variant]));
  const names = variants.map(({ name }) => name);
  return (value, walk) => {
    if (!isObject(value)) return mismatch(walk, "object", kindOf(value));
    const variant = byName.get(value._variant);
    if (!variant) return reportUnknown(names, value._variant, own.tag, walk);
    if (!hasRoom(walk, 0)) return;
    const form = variant.labels.length ? layout : bare;
    // A value has the fields of our own form. Depth is counted in the JSON, where `decode` meets it.
    const unwrapped = form.wraps ? 0 : 1;
    walk.depth -= unwrapped;
    const payload = own.read(variant, value, walk);
    walk.depth += unwrapped;
    if (walk.issues.length) return;
    const json = form.write(variant, payload, walk);
    return isObject(json) && !hasRoom(walk, 1) ? undefined : json;
  };
}

export function enumCodec(variants: Variant[], layout: Layout): Codec {
  const read = readerOf(variants, layout);
  const write = writerOf(variants, layout);
  const isSerde = layout !== own;
  const labels = variants.flatMap((variant) => variant.labels);
  const isTagged = variants.every((variant) => variant.labels.length);
  const traits: Traits = {
    takes: (keys) => (isTagged ? layout.takes?.(keys, (key) => labels.includes(key)) : undefined),
    jsonSchema: (sketch) => enumSchema(variants, layout, sketch),
  };
  return withTraits(traits, (input, walk) => {
    const { serde } = walk;
    walk.serde = isSerde;
    const output = walk.encoding ? write(input, walk) : read(input, walk);
    walk.serde = serde;
    return output;
  });
}

/**
 * An enum with no tagging of its own. It takes `serdeLayout` where the walk's `flag` is set, and our
 * own form elsewhere.
 */
export function adaptiveCodec(
  variants: Variant[],
  serdeLayout: Layout,
  flag: "serde" | "forced",
): Codec {
  const inOwnForm = enumCodec(variants, own);
  const inSerdeForm = enumCodec(variants, serdeLayout);
  const formIn = (place: Pick<Walk, typeof flag>): Codec => (place[flag] ? inSerdeForm : inOwnForm);
  const looksLikeSerde = (input: unknown): boolean =>
    !(isObject(input) && "_variant" in input) &&
    variants.some(({ name }) => name === serdeLayout.nameOf?.(input));
  const traits: Traits = {
    takes: (keys, walk) => formIn(walk).takes?.(keys, walk),
    jsonSchema: (sketch) => formIn(sketch).jsonSchema?.(sketch) ?? {},
  };
  return withTraits(traits, (input, walk) => {
    if (flag === "serde" ? walk.serde : walk.forced) return inSerdeForm(input, walk);
    const known = walk.issues.length;
    const output = inOwnForm(input, walk);
    const issue = walk.issues[known];
    if (issue && !walk.encoding && looksLikeSerde(input)) {
      issue.message += ". To read serde's form, wrap the description in serde()";
    }
    return output;
  });
}
