import type { Fields } from "../enum/fields.js";

/** An object with further keys is not ours, and taking it for a value would drop them. */
export const isPlainForm = (record: object): record is Fields =>
  typeof (record as Fields)._variant === "string" &&
  Object.keys(record).every((key) => ["_variant", "_data", "_arity"].includes(key));
