import { describe, MatchError } from "../enum/errors.js";
import type { MatchTag } from "./types/match-tag.js";

type Arms = Record<string, (value: unknown) => unknown>;

/** The key of the arm that a tag picks. What has no such text goes to `_`. */
const keyFor = (tag: unknown): string => {
  if (typeof tag === "string") return tag;
  return typeof tag === "number" || typeof tag === "boolean" || tag == null ? `${tag}` : "_";
};

/** `MatchError` names its value by `_variant`, which a subject may lack. */
const unmatched = (value: unknown, tag: unknown, ...keys: string[]): never => {
  throw Object.assign(new MatchError({ _variant: describe(tag) }, keys), { value });
};

/** What `{ [key]: … }` makes of a key. */
const propertyKeyOf = (key: unknown): PropertyKey =>
  typeof key === "number" ? `${key}` : (Reflect.ownKeys({ [key as string]: 0 })[0] as PropertyKey);

/** The index of the arm that `matchTag` would run, given computed keys in the order written. */
const pick = (value: unknown, tag: unknown, ...keys: unknown[]): number => {
  const wanted = keyFor(tag);
  let picked = -1;
  let catchAll = -1;
  for (let index = 0; index < keys.length; index++) {
    if (typeof keys[index] !== "string") keys[index] = propertyKeyOf(keys[index]);
    if (keys[index] === wanted) picked = index;
    else if (keys[index] === "_") catchAll = index;
  }
  if (picked >= 0) return picked;
  if (catchAll >= 0) return catchAll;
  return unmatched(value, tag, ...Object.keys(Object.fromEntries(keys.map((key) => [key, 0]))));
};

const run = (value: unknown, tag: unknown, arms: Arms): unknown => {
  let key = keyFor(tag);
  if (!Object.hasOwn(arms, key)) {
    key = "_";
    if (!Object.hasOwn(arms, key)) unmatched(value, tag, ...Object.keys(arms));
  }
  const arm = arms[key] as Arms[string];
  return arm(value);
};

/**
 * Runs the arm that a field of the value names, or with two arguments the arm that the value
 * itself names, or else `_`. Every arm gets the value, narrowed.
 *
 * @example
 * matchTag(event, "type", { log: (log) => log.text, idle: () => "", _: (other) => other.type });
 * matchTag(role, { [Role.Admin]: () => 2, [Role.Guest]: () => 0 });
 */
export const matchTag = /* @__PURE__ */ Object.assign(
  (value: Record<PropertyKey, unknown> | undefined, field: PropertyKey | Arms, arms: Arms) =>
    typeof field === "object" ? run(value, value, field) : run(value, value?.[field], arms),
  // For compiled code: see docs/formats.md.
  { pick, unmatched },
) as unknown as MatchTag;
