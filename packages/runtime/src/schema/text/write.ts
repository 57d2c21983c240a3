import { isPlainObject } from "../walk.js";
import { floatText } from "./numbers.js";

/** `JSON.stringify`, and the forms of numbers.ts. */
export function write(json: unknown): string | undefined {
  if (typeof json === "bigint") return `${json}`;
  if (json instanceof Number) return floatText(Number(json));
  if (Array.isArray(json)) return `[${Array.from(json, (element) => write(element) ?? "null")}]`;
  if (!isPlainObject(json) || typeof json.toJSON === "function") return JSON.stringify(json);
  let members = "";
  for (const key of Object.keys(json)) {
    const value = write(json[key]);
    if (value !== undefined) members += `${members && ","}${JSON.stringify(key)}:${value}`;
  }
  return `{${members}}`;
}
