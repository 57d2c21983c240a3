// Several shapes can read the same JSON value: a struct and what it flattens, an enum and its
// untagged variants. This finds those that cannot work together, and leaves them unchecked.
import { quoted } from "../../printable.js";
import {
  become,
  type Definition,
  type Enum,
  resolved,
  type Shape,
  type Struct,
  shapesIn,
  unchecked,
} from "../model.js";

const maxReferences = 100;

/** The keys that a shape reads from an object. `undefined` is for a shape that is no object. */
type Keys = Set<string> | undefined;

export function checkLevels(definitions: Definition[]): void {
  const known = new Map<Shape, Keys>();
  const open = new Set<Definition>();

  function keysOf(shape: Shape): Keys {
    if (!known.has(shape)) known.set(shape, findKeys(shape));
    return known.get(shape);
  }

  function keysOfDefinition(definition: Definition): Keys {
    open.add(definition);
    const keys = keysOf(definition.shape);
    open.delete(definition);
    return keys;
  }

  function findKeys(shape: Shape): Keys {
    switch (shape.kind) {
      case "reference":
        if (open.has(shape.to)) return giveUp(shape, "it holds itself with nothing around it");
        if (open.size > maxReferences)
          return giveUp(shape, `it is ${maxReferences} references deep`);
        return keysOfDefinition(shape.to);
      case "option":
        return keysOf(shape.of);
      case "result":
        // Its parts are a level down, but TypeScript refuses `type A = ResultValue<A, E>`.
        for (const part of [shape.ok, shape.err]) keysOf(part);
        return new Set(["Ok", "Err"]);
      case "record":
        return new Set();
      case "struct":
        return keysOfStruct(shape);
      case "enum":
        return keysOfEnum(shape);
      default:
        return undefined;
    }
  }

  function keysOfStruct(struct: Struct): Keys {
    const keys = new Set<string>();
    for (const { key, shape } of struct.fields) {
      const own = key === undefined ? keysOf(shape) : [key];
      if (!own) return giveUp(struct, "it joins schemas that are not all objects");
      for (const key of own) {
        if (keys.has(key)) return giveUp(struct, `it describes ${quoted(key)} twice`);
        keys.add(key);
      }
    }
    return keys;
  }

  function keysOfEnum({ tagging, variants, place }: Enum): Keys {
    const { tag, content } =
      typeof tagging === "object" ? tagging : { tag: undefined, content: undefined };
    const keys = new Set([tag, content].filter((key): key is string => key !== undefined));
    for (const variant of variants) {
      const { label, payload } = variant;
      if (label !== undefined && tag === undefined) keys.add(label);
      const isBesideTag = label !== undefined && tag !== undefined && content === undefined;
      if (!payload || (label !== undefined && !isBesideTag)) continue;
      const own = keysOf(payload);
      if (isBesideTag && (!own || own.has(tag) || resolved(payload).kind === "option")) {
        const reason = `the content of ${quoted(label)} cannot stand beside its tag`;
        variant.payload = { kind: "record", of: unchecked(place, reason) };
      } else for (const key of own ?? []) keys.add(key);
    }
    return keys;
  }

  for (const definition of definitions) keysOfDefinition(definition);
  for (const { shape } of definitions) shapesIn(shape).forEach(keysOf);
}

function giveUp(shape: Shape & { place: string }, reason: string): undefined {
  become(shape, unchecked(shape.place, reason));
}
