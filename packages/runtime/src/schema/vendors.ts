// What Standard Schema does not tell of a leaf, read from the members of zod 4, valibot and ArkType.
import type { LeafIssue, StandardSchema } from "./types/standard.js";
import { isPlainObject, type JsonObject } from "./walk.js";

interface ZodInternals {
  readonly def: JsonObject;
  readonly optin?: string;
  readonly optout?: string;
  run(payload: { value: unknown; issues: [] }, context: object): unknown;
}

type Leaf = StandardSchema & JsonObject & { readonly _zod?: ZodInternals };

/** A function that calls itself inside a library's `lazy` describes new parts for ever. */
const mostNodesSearched = 10_000;

/** The definitions that a zod or valibot schema is made of, its own included. */
function definitionsIn(leaf: Leaf): JsonObject[] {
  const definitions: JsonObject[] = [];
  const nodes = new Set<unknown>([leaf]);
  for (const node of nodes) {
    if (nodes.size > mostNodesSearched) break;
    const definition = (node as Leaf | undefined)?._zod?.def ?? node;
    if (!Array.isArray(definition) && !isPlainObject(definition)) continue;
    const { type, getter, defaultValue: _, ...members } = definition as JsonObject;
    definitions.push(definition as JsonObject);
    for (const member of [type, ...Object.values(members)]) nodes.add(member);
    // Valibot's may choose a schema by the input, which is not at hand.
    if (type === "lazy" && typeof getter === "function" && !getter.length) nodes.add(getter());
  }
  return definitions;
}

/** How a leaf's output is turned back into its input. */
export type Direction = "unchanged" | "reversible" | "one way";

export function directionOf(schema: StandardSchema): Direction {
  const leaf = schema as Leaf;
  const { vendor } = leaf["~standard"];
  if (vendor === "arktype") return leaf.in === leaf ? "unchanged" : "one way";
  if (!leaf._zod && vendor !== "valibot") return "unchanged";
  const definitions = definitionsIn(leaf);
  if (definitions.some(({ type }) => type === "transform" || type === "raw_transform")) {
    return "one way";
  }
  return definitions.some(({ reverseTransform }) => reverseTransform) ? "reversible" : "unchanged";
}

/** As `z.safeEncode`, which zod's small build has as a function only. */
export function reversed(schema: StandardSchema, value: unknown): unknown {
  const context = { direction: "backward", async: false };
  const payload = (schema as Leaf)._zod?.run({ value, issues: [] }, context);
  const { issues } = payload as { issues: (Partial<LeafIssue> & { code: string })[] };
  if (!issues.length) return { value: (payload as { value: unknown }).value };
  const worded = issues.map(({ message, code, path }) => ({
    message: message ?? `The leaf refuses it as ${code}`,
    path,
  }));
  return { issues: worded };
}

/** Whether the issue says that the input is of another type altogether. */
export function isWrongType(issue: LeafIssue): boolean {
  const { code, expected, kind } = issue as unknown as JsonObject;
  return (code === "invalid_type" && expected !== "int") || code === "domain" || kind === "schema";
}

/** For a leaf that refuses `undefined` and yet allows a missing key: the input in that key's place. */
export function whenMissing(schema: StandardSchema): (() => unknown) | undefined {
  const { _zod, type, default: fallback } = schema as Leaf;
  if (_zod?.optin && _zod.optout === "optional") return () => undefined;
  if (type !== "exact_optional") return;
  return () => (typeof fallback === "function" ? fallback() : fallback);
}
