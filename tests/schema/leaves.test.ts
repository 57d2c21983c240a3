import { type } from "arktype";
import { Ok } from "rusty-enum";
import { array, decode, defineEnum, encode } from "rusty-enum/schema";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { External, faults, leaf, pathsOf } from "./support.js";

const fail = () => {
  throw new Error("no");
};

describe.each([
  {
    library: "zod",
    number: z.number(),
    user: z.object({ tags: z.array(z.string()) }),
    length: z.string().transform((text) => text.length),
    throwing: z.string().transform(fail),
  },
  {
    library: "valibot",
    number: v.number(),
    user: v.object({ tags: v.array(v.string()) }),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    throwing: v.pipe(v.string(), v.transform(fail)),
  },
  {
    library: "ArkType",
    number: type("number"),
    user: type({ tags: "string[]" }),
    length: type("string").pipe((text) => text.length),
    throwing: type("string").pipe(fail),
  },
])("$library", ({ number, user, length, throwing }) => {
  const E: any = defineEnum(
    { Size: number, Login: { user }, Both: [number, length], Throws: throwing },
    { tagging: "external" },
  );

  test("checks and transforms payloads", () => {
    const input = [{ Size: 1 }, { Login: { user: { tags: ["a"] } } }, { Both: [1, "abc"] }];
    const values = [E.Size(1), E.Login({ user: { tags: ["a"] } }), E.Both(1, 3)];
    expect(decode(array(E), input)).toStrictEqual(Ok(values));
  });

  test("gives plain issues with its message, and its path after ours", () => {
    const bad = { tags: ["a", 1] };
    const [{ message }] = (user["~standard"].validate(bad) as any).issues;
    expect(decode(array(E), [{ Login: { user: bad } }]).unwrapErr()).toStrictEqual([
      { message, path: [0, "Login", "user", "tags", 1] },
    ]);
  });

  test("a transform that throws is an issue, and the rest is still checked", () => {
    expect(pathsOf(array(E), [{ Throws: "" }, { Size: "" }])).toEqual([
      [0, "Throws"],
      [1, "Size"],
    ]);
  });

  test("is not run by encode", () => {
    expect(encode(E, E.Both(1, 3))).toEqual({ Both: [1, 3] });
  });
});

// Vitest fails the run if one of these promises is rejected unhandled.
test.each([
  ["zod", z.string().refine(async () => true)],
  ["valibot", v.pipeAsync(v.string(), v.checkAsync(fail))],
  ["a rejection", leaf(async () => fail())],
])("an async leaf is an issue that says so: %s", (_, name) => {
  expect(faults({ name }, { name: "a" })).toEqual([
    "name: The schema is async or threw, and decode is synchronous",
  ]);
});

test("a recursive leaf that runs out of stack is an issue", () => {
  const lists = v.array(v.lazy(() => lists));
  const deep = JSON.parse(`${"[".repeat(100_000)}${"]".repeat(100_000)}`);
  expect(faults({ lists }, { lists: deep })).toEqual([expect.stringMatching(/^lists: RangeError/)]);
});

test("a failure with no issues is a failure", () => {
  expect(faults([leaf(() => ({ issues: [] }))], [1])).toEqual(["0: Invalid"]);
});

test("a leaf may call decode itself", () => {
  const inText = z.string().transform((text) => decode(External, JSON.parse(text)).isOk());
  expect(decode([inText, inText], ['"Dot"', '"Square"'])).toStrictEqual(Ok([true, false]));
});
