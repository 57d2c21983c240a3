// One schema within the file. Its keywords are checked as they are read.
import { CommandError } from "../../command.js";
import type { Bound, Doc } from "../model.js";

const maxDepth = 100;
const typeNames = ["null", "boolean", "integer", "number", "string", "array", "object"];

export type JsonObject = Record<string, unknown>;

export function isObject(json: unknown): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

export function placeOf(parent: string, key: string | number): string {
  return `${parent}/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

export class Schema {
  readonly place: string;
  /** The schema `false`, which no value fits. */
  readonly isNever: boolean;
  readonly #keywords: JsonObject;
  readonly #depth: number;

  constructor(json: unknown, place: string, depth = 0) {
    if (typeof json !== "boolean" && !isObject(json)) {
      throw new CommandError(`${place} must be a schema: an object, true or false.`);
    }
    if (depth > maxDepth) throw new CommandError(`${place} is over ${maxDepth} schemas deep.`);
    this.place = place;
    this.isNever = json === false;
    this.#keywords = isObject(json) ? json : {};
    this.#depth = depth;
  }

  get(keyword: string): unknown {
    return this.#keywords[keyword];
  }

  has(...keywords: string[]): boolean {
    return keywords.some((keyword) => this.get(keyword) !== undefined);
  }

  /** A copy with other keywords. `undefined` takes one away. */
  with(changes: JsonObject): Schema {
    return new Schema({ ...this.#keywords, ...changes }, this.place, this.#depth);
  }

  only(...keywords: string[]): Schema {
    const kept = Object.fromEntries(keywords.map((keyword) => [keyword, this.get(keyword)]));
    return new Schema(kept, this.place, this.#depth);
  }

  text(keyword: string): string | undefined {
    const value = this.get(keyword);
    return value === undefined || typeof value === "string"
      ? value
      : this.#refuse(keyword, "a string");
  }

  number(keyword: string): Bound | undefined {
    const value = this.get(keyword);
    if (value === undefined || typeof value === "number" || typeof value === "bigint") return value;
    return this.#refuse(keyword, "a number");
  }

  values(keyword: string): unknown[] {
    const value = this.get(keyword) ?? [];
    return Array.isArray(value) ? value : this.#refuse(keyword, "an array");
  }

  names(keyword: string): string[] {
    const values = this.values(keyword);
    if (values.every((value) => typeof value === "string")) return values as string[];
    return this.#refuse(keyword, "an array of strings");
  }

  child(keyword: string): Schema | undefined {
    return this.has(keyword) ? this.#nested(this.get(keyword), keyword) : undefined;
  }

  children(keyword: string): Schema[] {
    return this.values(keyword).map((json, index) => this.#nested(json, keyword, index));
  }

  entries(keyword: string): [string, Schema][] {
    const value = this.get(keyword) ?? {};
    if (!isObject(value)) return this.#refuse(keyword, "an object");
    return Object.entries(value).map(([key, json]) => [key, this.#nested(json, keyword, key)]);
  }

  get types(): string[] {
    const types = [this.get("type") ?? []].flat() as string[];
    if (types.every((type) => typeNames.includes(type))) return [...new Set(types)];
    return this.#refuse("type", `one of ${typeNames.join(", ")}`);
  }

  /** The values that `const` or `enum` allows, if either is there. */
  get constants(): unknown[] | undefined {
    if (this.has("const")) return [this.get("const")];
    return this.has("enum") ? this.values("enum") : undefined;
  }

  get doc(): Doc {
    // schemars makes a title of a comment's heading. A title of one word is a name.
    const title = this.text("title");
    const paragraphs = [title?.includes(" ") && title, this.text("description")].filter(Boolean);
    return { text: paragraphs.join("\n\n"), deprecated: this.get("deprecated") === true };
  }

  #nested(json: unknown, ...keys: (string | number)[]): Schema {
    return new Schema(json, keys.reduce<string>(placeOf, this.place), this.#depth + 1);
  }

  #refuse(keyword: string, expected: string): never {
    throw new CommandError(`${placeOf(this.place, keyword)} must be ${expected}.`);
  }
}
