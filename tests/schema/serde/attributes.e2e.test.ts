import fc from "fast-check";
import { None, Some } from "rusty-enum";
import {
  decodeJson,
  defineEnum,
  encodeJson,
  field,
  jsonValue,
  record,
  serde,
  u8,
  u128,
  variantsOf,
} from "rusty-enum/schema";
import { beforeAll, describe, expect, test } from "vitest";
import { jsonTexts } from "../json-texts.js";
import { attributeMirrors } from "./attribute-mirrors.js";
import { damagedText } from "./damage.js";
import { sampleOf } from "./mirrors.js";
import { ask, buildOracle } from "./oracle.js";

beforeAll(buildOracle);

const read = (subject, texts): any[] =>
  ask(
    subject,
    texts.map((text) => ({ text })),
  );

const bytes = fc.array(fc.noBias(fc.nat(255)), { minLength: 90, maxLength: 90 });
const madeBy = (subject, count): any[] =>
  ask(
    subject,
    sampleOf(bytes, count).map((seed) => ({ seed })),
  );

/** Forms that serde reads but never writes. docs/serde.md lists them. */
const leniencies = [
  /Expected object, got array/,
  /Expected one of the variants .*, got (object|number)/,
  /Expected null, got (object|array)/,
  /^d: Expected an integer .*, got -0\.0$/,
  /^(Cash|Card|Coupon): The field is given twice$/,
];

/** What serde_json may refuse even in data that is then dropped. It must not come out of us. */
const inDroppedData = /hex escape|surrogate|number out of range/;

/** `jsonValue` has JavaScript's numbers, in which 1.0 is 1, and keeps integers that serde_json rounds. */
const withoutSpelling = (debug) =>
  debug.replace(/Number\((.*?)\)/g, (_, digits) => `${Number(digits)}`);

describe.each(Object.entries(attributeMirrors))("%s", (subject, description) => {
  test("what serde writes comes back from us", () => {
    const made = madeBy(subject, 300);
    const values: any[] = made.map(({ text }) => decodeJson(description, text).expect(text));
    const written = values.map((value) => encodeJson(description, value));
    expect(read(subject, written)).toEqual(made);
    // serde would also read a key that it leaves out, or an alias.
    expect(written.map((text) => JSON.parse(text))).toEqual(
      made.map(({ text }) => JSON.parse(text)),
    );
    if (values[0]._variant) {
      const names = made.map(({ debug }) => /^\w+/.exec(debug)?.[0]);
      expect(values.map((value) => value._variant)).toEqual(names);
      expect(new Set(names)).toEqual(new Set(variantsOf(description)));
    }
  });

  test("of damaged JSON, we refuse what serde refuses, and read the rest as it does", () => {
    const texts = [...new Set(madeBy(subject, 10).flatMap(({ text }) => [...damagedText(text)]))];
    const ours: any[] = texts.map((text) => decodeJson(description, text));
    const theirs = read(subject, texts);
    const accepted = texts.flatMap((_, index) => (ours[index].isOk() ? [index] : []));
    const again = read(
      subject,
      accepted.map((index) => encodeJson(description, ours[index].unwrap())),
    );
    const exactly = subject === "Any" ? withoutSpelling : (debug) => debug;
    const misread = accepted.filter(
      (index, at) =>
        again[at].error ||
        (theirs[index].error
          ? !inDroppedData.test(theirs[index].error)
          : exactly(again[at].debug) !== exactly(theirs[index].debug)),
    );
    const refusedAlone = texts.filter(
      (_, index) =>
        !theirs[index].error &&
        ours[index]
          .err()
          .unwrapOr([])
          .some(
            ({ path, message }) => !leniencies.some((form) => form.test(`${path}: ${message}`)),
          ),
    );
    expect(misread.map((index) => [texts[index], theirs[index]]).slice(0, 4)).toEqual([]);
    expect(refusedAlone.slice(0, 4).map((text) => [text, decodeJson(description, text)])).toEqual(
      [],
    );
    expect(accepted.length).toBeGreaterThan(10);
    expect(texts.length - accepted.length).toBeGreaterThan(10);
  });
});

test.each([
  ["Patch", { note: None(), name: None() }, "Patch { note: None, name: None }"],
  ["Patch", { note: Some(None()), name: Some("a") }, 'Patch { note: Some(None), name: Some("a") }'],
  ["Untagged", attributeMirrors.Untagged.Float(1), "Float(1.0)"],
  ["Untagged", attributeMirrors.Untagged.Integer(-(2n ** 63n)), "Integer(-9223372036854775808)"],
  [
    "Maps",
    { by_number: { "-1": true }, by_id: {}, by_size: { ExtraLarge: 1 }, by_flag: {} },
    "Maps { by_number: {-1: true}, by_id: {}, by_size: {ExtraLarge: 1}, by_flag: {} }",
  ],
])("a value of %s that we make is Rust's", (subject, value, debug) => {
  expect(read(subject, [encodeJson(attributeMirrors[subject], value)])[0].debug).toBe(debug);
});

test.each(
  "lowercase UPPERCASE PascalCase camelCase snake_case SCREAMING_SNAKE_CASE kebab-case SCREAMING-KEBAB-CASE".split(
    " ",
  ),
)("renameAll %s spells fields as serde does", (renameAll: any) => {
  const names = "a user_id utf8_text v_2 _hidden two__gaps last_ camelCase größe_änderung".split(
    " ",
  );
  const fields = serde(Object.fromEntries(names.map((name) => [name, u8])), { renameAll });
  const [{ text }] = madeBy(`Fields ${renameAll}`, 1);
  expect(encodeJson(fields, decodeJson(fields, text).expect(text))).toBe(text);
});

test.each(['{"type":"Wide","id":1}', '{"type":"Keyed","map":{"1":1}}'])(
  "only serde refuses %s",
  (text) => {
    const variants = { Wide: { id: u128 }, Keyed: { map: record(u8, { key: u8 }) } };
    expect(decodeJson(defineEnum(variants, { tagging: { tag: "type" } }), text).isOk()).toBe(true);
    expect(read("Buffered", [text])[0].error).toMatch(/u128 is not supported|invalid type: string/);
  },
);

test("a flattened internal tag is an unknown field, on both sides", () => {
  const Event = defineEnum({ Open: null }, { tagging: { tag: "kind" } });
  const Strict = serde({ event: field(Event, { flatten: true }) }, { denyUnknownFields: true });
  const text = '{"kind":"Open"}';
  expect(decodeJson(Strict, text).unwrapErr()).toEqual([
    { message: "Unknown field", path: ["kind"] },
  ]);
  expect(read("StrictEvent", [text])[0].error).toContain("unknown field `kind`");
});

test("decodeJson and serde_json agree on any text", () => {
  const Any = serde({ json: jsonValue });
  const texts = sampleOf(jsonTexts, 6000).map((text) => `{"json":${text}}`);
  const theirs = read("Any", texts);
  const ours: any[] = texts.map((text) => decodeJson(Any, text));
  const written = ours.map((one) => one.mapOr("", (value) => encodeJson(Any, value)));
  const valueIn = ({ debug }) => debug && withoutSpelling(debug);
  const disagreements = read("Any", written).flatMap((again, index) => {
    const wasDropped = !again.error && inDroppedData.test(theirs[index].error);
    const isSame = ours[index].isOk() === !again.error && valueIn(again) === valueIn(theirs[index]);
    return isSame || wasDropped ? [] : [texts[index]];
  });
  expect(disagreements).toEqual([]);
  const accepted = ours.filter((one) => one.isOk()).length;
  expect(Math.min(accepted, texts.length - accepted)).toBeGreaterThan(1200);
});
