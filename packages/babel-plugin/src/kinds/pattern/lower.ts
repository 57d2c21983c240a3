// Says what each form of pattern means, in primitives. A new form needs a case here and nowhere later.
//
//   { type: 'log', text }   →   subject is an object;  subject.type is "log";  bind subject.text
import type {
  ArmPattern,
  Items,
  Literal,
  Pattern,
  TypeWord,
} from "../../../../syntax/src/pattern/model.js";
import {
  allOfThem,
  isCheck,
  leadingTest,
  type Position,
  type Primitive,
  partOf,
  type Question,
  subjectPosition,
  type Test,
} from "./primitives.js";

export interface Lowered {
  primitives: Primitive[];
  /** How many patterns it is made of. A tree may be a fixed multiple of this. */
  size: number;
  guarded: boolean;
}

class Lowerer {
  size = 0;
  private nextId = 0;

  constructor(private readonly arm: number) {}

  lower(pattern: Pattern, at: Position): Primitive[] {
    this.size++;
    switch (pattern.type) {
      case "wildcard":
        return [];
      case "binding": {
        const inner = pattern.pattern ? this.lower(pattern.pattern, at) : [];
        return [{ type: "bind", position: at, slot: pattern.slot }, ...inner];
      }
      case "either":
        return [
          this.oneOf(
            at,
            pattern.alternatives.map((one) => this.lower(one, at)),
          ),
        ];
      case "not":
        return [this.test(at, { ask: "not", parts: this.lower(pattern.pattern, at) })];
      case "literal":
        return [this.equals(at, pattern.value)];
      case "constant":
      case "instance":
        return [this.test(at, { ask: pattern.type, path: pattern.path })];
      case "range": {
        const { from, to, inclusive } = pattern;
        return [this.test(at, { ask: "range", from, to, inclusive })];
      }
      case "is":
        return [this.ofType(at, pattern.word)];
      case "variant": {
        const { name, items } = pattern;
        const parts = items.rest
          ? this.array(partOf(at, { to: "arguments" }), items)
          : items.before.flatMap((item, index) =>
              this.lower(item, partOf(at, { to: "argument", index })),
            );
        return [{ ...this.test(at, { ask: "variant" }), key: name }, ...parts];
      }
      case "array":
        return this.array(at, pattern.items);
      case "object":
        return [
          this.ofType(at, "object"),
          ...pattern.fields.flatMap(({ key, required, pattern: inner }) => [
            ...(required ? [this.test(at, { ask: "has", key })] : []),
            ...this.lower(inner, partOf(at, { to: "field", key })),
          ]),
        ];
    }
  }

  private test(position: Position, question: Question): Test {
    const id = this.nextId++;
    // Formulas are not compared: each is a question of its own.
    const topic =
      position.path +
      ("parts" in question ? `formula ${this.arm} ${id}` : JSON.stringify(question));
    return { type: "test", position, question, topic, key: true, id };
  }

  private equals(at: Position, key: Literal): Test {
    return { ...this.test(at, { ask: "value" }), key };
  }

  private either(position: Position, alternatives: Primitive[][]): Primitive {
    return { type: "either", position, alternatives, id: this.nextId++ };
  }

  /** Alternatives that no `switch` can tell apart, and that bind nothing, are one test with `||`. */
  private oneOf(at: Position, alternatives: Primitive[][]): Primitive {
    const either = this.either(at, alternatives);
    const needsIf = alternatives.map(leadingTest).some((test) => test && isCheck(test.question));
    const binds = allOfThem([either]).some(({ type }) => type === "bind");
    return needsIf && !binds ? this.test(at, { ask: "all", parts: [either] }) : either;
  }

  private ofType(at: Position, word: TypeWord): Primitive {
    if (word === "nullish")
      return this.either(at, [[this.equals(at, null)], [this.equals(at, undefined)]]);
    return this.test(
      at,
      word === "array" ? { ask: "min-length", count: 0 } : { ask: "type", name: word },
    );
  }

  private array(at: Position, { before, rest, after }: Items): Primitive[] {
    const count = before.length + after.length;
    const primitives: Primitive[] = [
      rest
        ? this.test(at, { ask: "min-length", count })
        : { ...this.test(at, { ask: "length" }), key: count },
      ...before.flatMap((item, index) => this.lower(item, partOf(at, { to: "element", index }))),
      ...after.flatMap((item, index) =>
        this.lower(item, partOf(at, { to: "element-from-end", count: after.length - index })),
      ),
    ];
    if (!rest?.binding) return primitives;
    const position = partOf(at, { to: "slice", before: before.length, after: after.length });
    return [...primitives, { type: "bind", position, slot: rest.binding.slot }];
  }
}

export function lower({ pattern, guarded }: ArmPattern, arm: number): Lowered {
  const lowerer = new Lowerer(arm);
  const primitives = lowerer.lower(pattern, subjectPosition);
  return { primitives, size: lowerer.size, guarded };
}
