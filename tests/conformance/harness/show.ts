import { types } from "node:util";

const engineErrors = new Set(["TypeError", "ReferenceError", "RangeError", "SyntaxError"]);
const deepest = 4;

/** The TypeErrors that the runtime made. The engine's own may name a temporary in their text. */
export const runtimeErrors = new WeakSet<object>();

/** One line of text for a value. It runs no getter and no proxy trap, so it has no effects. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (types.isProxy(value)) return "<proxy>";
  if (typeof value === "function") return "<function>";
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (depth > deepest) return "…";
  if (types.isPromise(value)) return "<promise>";
  if (types.isNativeError(value)) return showError(value, depth);
  if (Array.isArray(value)) return `[${showAll(value, depth)}]`;
  if (Object.hasOwn(value, "_variant") && "$args" in value && !Object.hasOwn(value, "$args")) {
    const { _variant, $args } = value as { _variant: string; $args: unknown[] };
    return `${_variant}(${showAll($args, depth)})`;
  }
  const members = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, member]) => member.enumerable)
    .map(([key, member]) => `${key}: ${member.get ? "<getter>" : show(member.value, depth + 1)}`);
  return `{${members.join(", ")}}`;
}

function showAll(values: unknown[], depth: number): string {
  return Array.from(values, (value) => show(value, depth + 1)).join(", ");
}

function showError(error: Error, depth: number): string {
  if (engineErrors.has(error.name) && !runtimeErrors.has(error)) return error.name;
  const carried = (["value", "cause"] as const)
    .filter((key) => key in error)
    .map((key) => ` [${key}: ${show(Reflect.get(error, key), depth + 1)}]`);
  return `${error.name}: ${error.message}${carried.join("")}`;
}
