// The arms of a `matchPattern`, read by the compilers' parser.
import type { ArmPattern, Pattern } from "../../../syntax/src/pattern/model.js";
import { parseArm } from "../../../syntax/src/pattern/parse-arm.js";
import type { File } from "../file.js";
import { initializerOf } from "../meaning.js";
import { type Property, unwrap } from "../tree/nodes.js";
import { keyOf, type Match } from "./match.js";

export interface PatternArm extends ArmPattern {
  key: string;
  property: Property;
}

/** The keys of the third argument, which decide whether a name is a binding. */
export function constantsOf(file: File, { extra }: Match): Set<string> | undefined {
  if (!extra) return new Set();
  const object = initializerOf(file, unwrap(extra)) ?? unwrap(extra);
  const keys = object.type === "ObjectExpression" ? object.properties.map(keyOf) : [undefined];
  if (keys.every((key) => key !== undefined)) return new Set(keys);
  return file.ask((types) => {
    const type = types.typeOf(extra);
    const names = type ? types.properties(type).map(({ name }) => name) : [];
    return names.length > 0 ? new Set(names) : undefined;
  });
}

/** One entry for each property. It is `undefined` for a spread, and for a key that cannot be read. */
export function patternArms(file: File, match: Match): (PatternArm | undefined)[] {
  const constants = match.kind === "pattern" ? constantsOf(file, match) : undefined;
  return match.arms.properties.map((property) => {
    const key = keyOf(property);
    if (!constants || key === undefined || property.type !== "Property") return undefined;
    const parsed = parseArm(key, constants);
    return "reason" in parsed ? undefined : { ...parsed, key, property };
  });
}

/** The patterns directly inside `pattern`, in the order written. */
export function partsOf(pattern: Pattern): Pattern[] {
  switch (pattern.type) {
    case "binding":
    case "not":
      return pattern.pattern ? [pattern.pattern] : [];
    case "either":
      return pattern.alternatives;
    case "variant":
    case "array":
      return [...pattern.items.before, ...pattern.items.after];
    case "object":
      return pattern.fields.map((field) => field.pattern);
    default:
      return [];
  }
}
