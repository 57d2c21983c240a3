import { Enum, Err, ifLet, match, Ok } from "rusty-enum";
import { array, decode, defineEnum, lazy, option, record, variantsOf } from "rusty-enum/schema";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Internal, Own, shapeVariants } from "./support.js";

const Plain: any = Enum();
const n = z.number();

describe("a described enum", () => {
  test("makes the values that Enum() makes", () => {
    expect([Own.Dot(), Own.Circle({ radius: 1 }), Own.Rect(1, 2), Own.Label("a")]).toStrictEqual([
      Plain.Dot(),
      Plain.Circle({ radius: 1 }),
      Plain.Rect(1, 2),
      Plain.Label("a"),
    ]);
    const rect = decode(Own, { _variant: "Rect", _data: [2, 3], _arity: 2 }).unwrap();
    expect(rect.match({ Rect: (width, height) => width * height, _: () => 0 })).toBe(6);
    expect(match(rect, { Dot: () => 1, _: () => 0 })).toBe(0);
    expect([rect.isRect(), ifLet(rect, "Rect", (sides) => sides)]).toEqual([true, [2, 3]]);
  });

  test.each([0, 1, 2, 3, 6])("a constructor of %i arguments keeps that many", (count) => {
    const { V }: any = defineEnum({ V: Array(count).fill(n) });
    const args = [1, 2, 3, 4, 5, 6, 7];
    expect(V(...args)).toStrictEqual(Plain.V(...args.slice(0, count)));
    expect(V()).toStrictEqual(Plain.V(...Array(count).fill(undefined)));
  });

  test("has constructors that work as callbacks", () => {
    expect(["a", "b"].map(Own.Label)).toStrictEqual([Plain.Label("a"), Plain.Label("b")]);
    expect([1].map(Own.Dot)).toStrictEqual([Plain.Dot()]);
  });

  test("with the variants Ok and Err makes Results", () => {
    const Reply = defineEnum({ Ok: n, Err: z.string() }, { tagging: "external" });
    const replies = decode(array(Reply), [{ Ok: 1 }, { Err: "no" }]).unwrap();
    expect(replies.map((reply) => reply.map((x) => x + 1))).toStrictEqual([Ok(2), Err("no")]);
  });

  test("has no constructor that was not declared, and can be awaited and spread", async () => {
    expect((Own as any).Square).toBeUndefined();
    expect(await Own).toBe(Own);
    const Extended = { ...Own, origin: Own.Dot() };
    expect(decode(Extended, { _variant: "Dot" })).toStrictEqual(Ok(Extended.origin));
  });

  test("lists its variants in order, by their own names, in a fresh array", () => {
    const Renamed = defineEnum(shapeVariants, { tagging: "external", renameAll: "lowercase" });
    variantsOf(Renamed).reverse();
    expect(variantsOf(Renamed)).toEqual(["Dot", "Circle", "Rect", "Label"]);
  });

  test("does not follow later changes to its description", () => {
    const variants = { Pair: [n, n], Point: { x: n } };
    const Described = defineEnum(variants, { tagging: "external" });
    variants.Pair.pop();
    Object.assign(variants.Point, { y: n });
    expect(decode(array(Described), [{ Pair: [1, 2] }, { Point: { x: 1 } }]).isOk()).toBe(true);
  });
});

describe("a faulty definition is a TypeError", () => {
  const define: any = defineEnum;
  const tagged = (payload) => () => define({ V: payload }, { tagging: { tag: "type" } });
  const withOptions = (options) => () => define({ V: null }, options);
  const besideTag = 'Under an internal tag, V needs an object without the key "type"';
  const rules = 'renameAll needs a tagging, and one of "lowercase", "UPPERCASE"';

  test.each([
    ["a tuple beside a tag", tagged([n, n]), besideTag],
    ["an empty tuple beside a tag", tagged([]), besideTag],
    ["a wrapped tuple beside a tag", tagged([[n, n]]), besideTag],
    ["an array beside a tag", tagged(array(n)), besideTag],
    ["an option beside a tag", tagged(option({ x: n })), besideTag],
    ["a field named like the tag", tagged({ type: n }), besideTag],
    ["an inner enum with the same tag", tagged(Internal), besideTag],
    ["an unknown tagging", withOptions({ tagging: "internal" }), 'tagging needs "external"'],
    ["a null tagging", withOptions({ tagging: null }), 'tagging needs "external"'],
    ["content with no tag", withOptions({ tagging: { content: "c" } }), "tagging needs"],
    ["one key for both", withOptions({ tagging: { tag: "t", content: "t" } }), "with two names"],
    ["a tag outside tagging", withOptions({ tag: "type" }), "Unknown option tag"],
    ["an unknown rule", withOptions({ tagging: "external", renameAll: "snake" }), rules],
    ["an inherited rule", withOptions({ tagging: "external", renameAll: "toString" }), rules],
    ["a rule with our own form", withOptions({ renameAll: "camelCase" }), rules],
    [
      "two variants with one spelling",
      () => define({ Io: null, IO: null }, { tagging: "external", renameAll: "lowercase" }),
      'Io and IO are both "io"',
    ],
    ["a list of names", () => define(["A", "B"]), "defineEnum needs an object of variants"],
    [
      "a missing import",
      () => define({ V: undefined }),
      "V needs a Standard Schema, got undefined",
    ],
    ["an uncalled builder", () => define({ V: { x: [n, z.number] } }), "V.x.1 needs a Standard"],
    [
      "another kind of validator",
      () => define({ V: /x/ }),
      "V needs a Standard Schema, got object",
    ],
    ["an undescribed enum", () => define({ V: Plain }), "V needs a Standard Schema"],
    ["record of nothing", () => (record as any)(), "record needs a Standard Schema"],
    ["lazy of a schema", () => lazy(n as any), "lazy needs a function"],
    ["variantsOf a leaf", () => variantsOf(n), "variantsOf needs a described enum"],
    ["swapped arguments", () => decode("Dot" as any, Own), "decode needs a Standard Schema"],
  ])("%s", (_, action, message) => {
    expect(action).toThrow(TypeError);
    expect(action).toThrow(message);
  });

  test.each(["_", "then", "toJSON", "~standard"])("a variant named %s", (name) => {
    expect(() => define({ [name]: null })).toThrow(`${name} is reserved`);
  });
});
