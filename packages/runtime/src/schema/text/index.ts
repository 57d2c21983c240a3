import { Err, type ResultValue } from "../../index.js";
import { codecOf } from "../description.js";
import { decodeWith, encodeWith, limitsOf } from "../run.js";
import type { Infer } from "../types/described.js";
import type { Description } from "../types/description.js";
import type { Encodable } from "../types/leaves.js";
import type { Limits } from "../types/options.js";
import type { Issue } from "../types/standard.js";
import { kindOf } from "../walk.js";
import { restore } from "./restore.js";
import { syntaxIssue } from "./syntax.js";
import { write } from "./write.js";

/**
 * `decode` for JSON text. It keeps 64- and 128-bit integers exact, and malformed text is an issue.
 *
 * @example
 * decodeJson({ id: u64 }, '{"id":18446744073709551615}'); // Ok({ id: 18446744073709551615n })
 */
export function decodeJson<const D extends Description>(
  description: D,
  text: string,
  limits?: Limits,
): ResultValue<Infer<D>, Issue[]> {
  const codec = codecOf(description, "decodeJson");
  const settings = limitsOf(limits);
  if (typeof text !== "string") {
    return Err([{ message: `Expected JSON text, got ${kindOf(text)}`, path: [] }]);
  }
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return Err([syntaxIssue(text)]);
  }
  const { value, spelt, repeated } = restore(text, parsed);
  return decodeWith(codec, value, { ...settings, spelt, repeated }) as never;
}

/**
 * `encode` to JSON text, with every digit of a bigint, and a whole float as `1.0`.
 *
 * @example
 * encodeJson({ id: u64, score: f64 }, { id: 2n ** 63n, score: 1 }); // {"id":9223372036854775808,"score":1.0}
 */
export function encodeJson<const D extends Description>(
  description: D,
  value: NoInfer<Infer<D> & Encodable<D>>,
  limits?: Limits,
): string {
  const codec = codecOf(description, "encodeJson");
  return write(encodeWith(codec, value, { ...limitsOf(limits), spelt: true })) ?? "null";
}
