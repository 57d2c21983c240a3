// Checks on the keys of an object, for structs and for the objects that hold a tag.
import { listed } from "./messages.js";
import { isFull, report, type Walk } from "./walk.js";

export const reportRepeat = (key: string, walk: Walk): undefined =>
  report(walk, "The field is given twice", key);

/** serde refuses a field that is given twice, though not a map's key or a key that it ignores. */
export function refuseRepeats(input: unknown, known: readonly unknown[], walk: Walk): void {
  for (const key of walk.repeated?.get(input) ?? []) {
    if (known.includes(key)) reportRepeat(key, walk);
  }
}

export function refuseUnknown(keys: string[], known: string[], walk: Walk): void {
  for (const key of keys) {
    if (known.includes(key) || isFull(walk)) continue;
    report(walk, known.length ? `Unknown field. Expected ${listed(known)}` : "Unknown field", key);
  }
}
