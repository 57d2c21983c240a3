import { unspelt } from "./text/numbers.js";
import { isPlainObject, type JsonObject } from "./walk.js";

/** Deep equality of arrays and plain objects. Instances are compared by their JSON. */
export function isSame(left: unknown, right: unknown): boolean {
  if (left instanceof Number || right instanceof Number) return unspelt(left) === unspelt(right);
  if (Object.is(left, right)) return true;
  if (!left || !right || typeof left !== "object" || typeof right !== "object") return false;
  if (Array.isArray(left) !== Array.isArray(right)) return false;
  if (!Array.isArray(left) && !isPlainObject(left)) {
    return JSON.stringify(left) === JSON.stringify(right);
  }
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => isSame((left as JsonObject)[key], (right as JsonObject)[key]))
  );
}
