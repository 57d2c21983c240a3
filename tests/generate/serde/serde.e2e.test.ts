// The real serde judges what is generated from the schemas that the real crates write.
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { damaged } from "../../schema/serde/damage.js";
import { checkTypes, decodeJson, encodeJson, generate, load } from "../support.js";
import { ask, buildOracle, schemas } from "./oracle.js";

const shared = `Primitives Containers Level Documented External Internal Adjacent Untagged Lone
  Defaults Strict FlatStruct FlatEnum FlatEnums FlatMap Expr Block Listing`.split(/\s+/);
const ofSchemars = `Outcomes Rare Keys Tagged Awkward AdjacentTuples PartlyTagged FlatOption
  Folder`.split(/\s+/);

/** schemars 0.8 gets these wrong. docs/generate.md says how. */
const misdescribed = ["FlatEnums", "FlatMap", "FlatOption", "PartlyTagged"];

const subjects = {
  "schemars 0.8": [...shared, ...ofSchemars].filter((name) => !misdescribed.includes(name)),
  "schemars 1": [...shared, ...ofSchemars],
  utoipa: shared,
};

/** What serde refuses and a crate's schema allows, by serde's error or the JSON. docs/generate.md lists it. */
const unsaid = {
  "schemars 0.8": { Keys: /^(expected `"`|unknown variant|invalid value: expected key)/ },
  utoipa: {
    Primitives: /^invalid value: integer `300`, expected [ui]8/,
    Strict: /^unknown field `extra`, expected `(side|radius)`/,
    External: /^{"Pair":\[/,
  },
};

/** Forms that serde reads but never writes, by our issue. docs/serde.md lists them. */
const leniencies = [
  /Expected object, got array/,
  /Expected one of the variants [^;]*, got (object|number)/,
  /^Expected null, got (object|array)$/,
];

let generated: Record<string, { code: string; warnings: string[]; types: any }>;

beforeAll(() => {
  buildOracle();
  const entries = Object.entries(schemas()).map(([crate, schema]) => {
    const output = generate(schema);
    return [crate, { ...output, types: load(output.code) }];
  });
  generated = Object.fromEntries(entries);
});

const bytes = fc.array(fc.noBias(fc.nat(255)), { minLength: 150, maxLength: 150 });
const seeds = fc.sample(bytes, { seed: 20_261, numRuns: 200 }).map((seed) => ({ seed }));
const read = (subject, texts) =>
  ask(
    subject,
    texts.map((text) => ({ text })),
  );

/** `JSON.parse` would round them, and that is not the damage that is meant. */
const withSmallIntegers = (text) => text.replace(/(?<![.\d])(\d{15})\d+/g, "$1");

describe.each(Object.keys(subjects))("%s", (crate) => {
  test.each(subjects[crate])("%s: Rust reads back the value that it wrote", (subject) => {
    const description = generated[crate].types[subject];
    const made = ask(subject, seeds);
    const ours = made.map(({ text }) => {
      const decoded = decodeJson(description, text);
      expect(decoded.isOk(), `${text}: ${decoded}`).toBe(true);
      return encodeJson(description, decoded.unwrap());
    });
    expect(read(subject, ours)).toEqual(made);
  });

  // serde refuses nothing in a flattened Option: it reads `None` instead.
  const refusing = subjects[crate].filter((subject) => subject !== "FlatOption");

  test.each(refusing)("%s: damaged JSON is refused by both, or read alike", (subject) => {
    const description = generated[crate].types[subject];
    const originals = ask(subject, seeds.slice(0, 8)).map(({ text }) =>
      JSON.parse(withSmallIntegers(text)),
    );
    const texts = [
      ...new Set(
        originals.flatMap((json) => Array.from(damaged(json), (one) => JSON.stringify(one))),
      ),
    ];
    const accepted = [];
    const disagreements = [];
    let refused = 0;
    read(subject, texts).forEach(({ debug, error }, index) => {
      const text = texts[index];
      const ours = decodeJson(description, text);
      if (error && ours.isErr()) refused++;
      else if (error) {
        const excuse = unsaid[crate]?.[subject];
        if (!excuse?.test(error) && !excuse?.test(text)) disagreements.push(`${text}: ${error}`);
      } else if (ours.isOk())
        accepted.push({ debug, text: encodeJson(description, ours.unwrap()) });
      else if (
        !ours.unwrapErr().every(({ message }) => leniencies.some((form) => form.test(message)))
      ) {
        disagreements.push(`${text}: ${ours}`);
      }
    });
    expect(disagreements.slice(0, 4)).toEqual([]);
    expect(refused).toBeGreaterThan(10);
    const again = read(subject, [
      JSON.stringify(originals[0]),
      ...accepted.map(({ text }) => text),
    ]);
    expect(again.slice(1).map(({ debug }) => debug)).toEqual(accepted.map(({ debug }) => debug));
  });

  test("the output is as it was last read through", async () => {
    const { code, warnings } = generated[crate];
    const text = warnings.map((warning) => `// warning: ${warning}\n`).join("") + code;
    await expect(text).toMatchFileSnapshot(`output/${crate.replace(" ", "-")}.ts.snap`);
  });
});

test.each(["5.4", "7"] as const)("the output type-checks in TypeScript %s", async (version) => {
  const modules = Object.entries(generated).map(([crate, { code }]) => [crate, code]);
  expect(await checkTypes(version, Object.fromEntries(modules))).toBe("");
});
