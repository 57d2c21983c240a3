import fc from "fast-check";
import { Err, None, Ok, Some } from "rusty-enum";
import { decode, defineEnum, encode, option, variantsOf } from "rusty-enum/schema";
import { beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { damaged } from "./damage.js";
import { nameMirrors, reply, sampleOf, shapeMirrors } from "./mirrors.js";
import { ask, buildOracle } from "./oracle.js";

beforeAll(buildOracle);

const read = (subject, inputs): any[] =>
  ask(
    subject,
    inputs.map((input) => ({ text: JSON.stringify(input) })),
  );
const variantIn = (debug) => /^[^ ({]+/.exec(debug)?.[0];

/** The names that a run must have met, or it proves less than it seems to. */
const allVariants = (subject, description) =>
  new Set(subject === "Reply" ? ["Ok", "Err"] : variantsOf(description));

const subjects = Object.entries({ ...shapeMirrors, Reply: reply, ...nameMirrors });

describe.each(subjects)("%s", (subject, { description, values }) => {
  const count = subject in nameMirrors ? 150 : 1500;

  test("values that we make come back from serde", () => {
    const made = sampleOf(values, count);
    const encoded = made.map((value) => encode(description, value));
    read(subject, encoded).forEach(({ debug, text, error }, index) => {
      expect(error, JSON.stringify(encoded[index])).toBeUndefined();
      expect(variantIn(debug)).toBe(made[index]._variant);
      expect(JSON.parse(text)).toEqual(encoded[index]);
      expect(decode(description, JSON.parse(text))).toEqual(Ok(made[index]));
    });
    expect(new Set(made.map((value) => value._variant))).toEqual(allVariants(subject, description));
  });

  test("values that serde makes come back from us", () => {
    const bytes = fc.array(fc.noBias(fc.nat(255)), { minLength: 60, maxLength: 60 });
    const made: any[] = ask(
      subject,
      sampleOf(bytes, count).map((seed) => ({ seed })),
    );
    const decoded: any[] = made.map(({ text }) => decode(description, JSON.parse(text)).unwrap());
    const names = made.map(({ debug }) => variantIn(debug));
    expect(decoded.map((value) => value._variant)).toEqual(names);
    const encoded = decoded.map((value) => encode(description, value));
    expect(read(subject, encoded)).toEqual(made);
    expect(new Set(names)).toEqual(allVariants(subject, description));
  });
});

/** Forms that serde reads but never writes. docs/serde.md lists them. */
const leniencies = [
  /^Expected object, got array$/,
  /^Expected one of the variants .*, got (object|number)$/,
  /^Expected null, got (object|array)$/,
];

test.each(Object.entries({ ...shapeMirrors, Reply: reply }))(
  "%s: of damaged JSON, we reject what serde rejects, and read the rest as it does",
  (subject, { description, values }) => {
    const texts = sampleOf(values, 200).flatMap((value) =>
      Array.from(damaged(encode(description, value)), (json) => JSON.stringify(json)),
    );
    const inputs = [...new Set(texts)].map((text) => JSON.parse(text));
    const seen = { rejected: 0, accepted: 0 };
    read(subject, inputs).forEach(({ text, error }, index) => {
      const input = JSON.stringify(inputs[index]);
      const ours: any = decode(description, inputs[index]);
      if (error) {
        seen.rejected++;
        expect(ours.isErr(), `${input}: ${error}`).toBe(true);
      } else if (ours.isOk()) {
        seen.accepted++;
        expect(encode(description, ours.unwrap()), input).toEqual(JSON.parse(text));
      } else {
        const unexplained = ours
          .unwrapErr()
          .filter(({ message }) => !leniencies.some((pattern) => pattern.test(message)));
        expect(unexplained, input).toEqual([]);
      }
    });
    expect(seen.rejected).toBeGreaterThan(2000);
    expect(seen.accepted).toBeGreaterThan(500);
  },
);

const { description: External } = shapeMirrors.External;
const { description: Adjacent } = shapeMirrors.Adjacent;

test.each([
  [External.Maybe(None()), "Maybe(None)"],
  [External.Maybe(Some(0)), "Maybe(Some(0))"],
  [External.Outcome(Ok(1)), "Outcome(Ok(1))"],
  [External.Outcome(Err("no")), 'Outcome(Err("no"))'],
  [External.Pair(1, "a"), 'Pair(1, "a")'],
  [External.Wrapped([1, true]), "Wrapped((1, true))"],
  [External.Struct({ x: 1, y: 2 }), "Struct(Point { x: 1, y: 2 })"],
])("%s is Rust's %s", (value, debug) => {
  expect(read("External", [encode(External, value)])[0].debug).toBe(debug);
});

test.each([
  ["External", External, (inner) => ({ Boxed: inner }), "Unit", 127],
  ["External", External, (inner) => ({ Boxed: inner }), { List: [] }, 125],
  ["Adjacent", Adjacent, (inner) => ({ t: "Boxed", c: inner }), { t: "Unit" }, 126],
])("%s nests exactly as deep as serde_json reads", (subject, description, wrap, core, most) => {
  const inputs = [most, most + 1].map((depth) => Array(depth).fill(0).reduce(wrap, core));
  expect(read(subject, inputs).map(({ error }) => error)).toEqual([
    undefined,
    expect.stringContaining("recursion limit"),
  ]);
  expect(inputs.map((input) => decode(description, input).isOk())).toEqual([true, false]);
});

describe("what differs with parsed JSON and zod's leaves", () => {
  const Lossy = defineEnum(
    { Big: z.number(), Twice: option(option(z.number())) },
    { tagging: "external" },
  );
  const both = (subject, description, text) => [
    (ask(subject, [{ text }])[0] as any).debug,
    decode(description, JSON.parse(text)).unwrapOr(undefined),
  ];

  test("JSON.parse rounds an integer above 2^53, which z.int() then refuses", () => {
    const text = '{"Big":9007199254740993}';
    expect(both("Lossy", Lossy, text)).toEqual(["Big(9007199254740993)", Lossy.Big(2 ** 53)]);
    expect(decode({ Big: z.int() }, JSON.parse(text)).isErr()).toBe(true);
  });

  test("Some(None) comes back as None, on both sides", () => {
    const text = JSON.stringify(encode(Lossy, Lossy.Twice(Some(None()))));
    expect(both("Lossy", Lossy, text)).toEqual(["Twice(None)", Lossy.Twice(None())]);
  });

  test.each([
    ['{"Struct":{"x":0,"x":1,"y":2}}', External.Struct({ x: 1, y: 2 })],
    ['{"Maybe":1.0}', External.Maybe(Some(1))],
    ['{"Text":"\\ud800"}', External.Text("\ud800")],
  ])("only serde refuses %s", (text, value) => {
    expect(both("External", External, text)).toEqual([undefined, value]);
  });

  test.each([
    ["External", '{"Struct":[1,2]}', "Struct(Point { x: 1, y: 2 })"],
    ["Internal", '["Unit"]', "Unit"],
    ["Adjacent", '{"t":{"Unit":null}}', "Unit"],
    ["Internal", '{"type":"Tree","children":[{"type":0}]}', "Tree { children: [Unit] }"],
    ["Internal", '{"type":"Done","Ok":{}}', "Done(Ok(()))"],
  ])("only we refuse %s %s", (subject, text, debug) => {
    expect(both(subject, shapeMirrors[subject].description, text)).toEqual([debug, undefined]);
  });
});
