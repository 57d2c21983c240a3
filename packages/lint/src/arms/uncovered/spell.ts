import type { Pattern } from "../../../../syntax/src/pattern/model.js";
import { isIdentifier } from "../../tree/names.js";

const quoted = (text: string): string => (text.includes("'") ? `"${text}"` : `'${text}'`);

/** The text of a pattern that ./shapes.ts made. */
export function spell(pattern: Pattern): string {
  switch (pattern.type) {
    case "literal":
      return typeof pattern.value === "string" ? quoted(pattern.value) : `${pattern.value}`;
    case "is":
      return `is ${pattern.word}`;
    case "variant": {
      const parts = pattern.items.before.map(spell);
      const isBare = parts.length === 0 && /^[A-Z]/.test(pattern.name);
      return isBare ? pattern.name : `${pattern.name}(${parts.join(", ")})`;
    }
    case "array": {
      const parts = pattern.items.before.map(spell);
      if (pattern.items.rest) return `[${[...parts, ".."].join(", ")}]`;
      return parts.length > 1 ? `(${parts.join(", ")})` : `[${parts}]`;
    }
    case "object": {
      const fields = pattern.fields
        .map(({ key, required, pattern: inner }) => [
          (isIdentifier(key) ? key : quoted(key)) + (required ? "!" : ""),
          spell(inner),
        ])
        .filter(([key, text]) => text !== "_" || key?.endsWith("!"));
      return fields.length > 0 ? `{ ${fields.map((field) => field.join(": ")).join(", ")} }` : "_";
    }
    default:
      return "_";
  }
}
