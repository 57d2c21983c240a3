// A program may hold this runtime and a released one. ./released has their built files, unedited.
import * as current from "rusty-enum";
import { describe, expect, test } from "vitest";
import * as first from "./released/1.0.0.js";
import * as second from "./released/a147834/index.js";
import { thrownBy } from "./support.js";

const args = (...given) => given;

const releases = [
  ["the first release", first],
  ["the second release", second],
];

const samples = ({ Enum, Err, None, Ok, Some }) => [
  Enum().Idle(),
  Enum().Maybe(undefined),
  Enum().Log("x"),
  Enum().Span(1, 2),
  Enum().Row(1, 2, 3, 4, 5),
  Enum().Err(404, "gone"),
  Enum().None(undefined),
  Ok(),
  Ok(Some([1])),
  Err("x"),
  None(),
];

test.each(releases)("every export of %s is still there", (_, released) => {
  expect(Object.keys(current)).toEqual(expect.arrayContaining(Object.keys(released)));
});

test.each(releases)("values have the fields, JSON and `$` members of %s", (_, released) => {
  const observe = (value) => [
    { ...value },
    JSON.stringify(value),
    [value.$enum, value.$0, value.$1, value.$2, value.$3, value.$args],
    value.match({ [value._variant]: args }),
  ];
  expect(JSON.stringify(samples(current).map(observe))).toBe(
    JSON.stringify(samples(released).map(observe)),
  );
});

test("a replacer of JSON.stringify still gets values with their methods", () => {
  const replacer = (_, value) =>
    current.isEnum(value)
      ? value.match({ Ok: () => value.unwrap(), _: () => value.isIdle() })
      : value;
  expect(JSON.stringify([current.Ok(1), current.Enum().Idle()], replacer)).toBe("[1,true]");
});

describe.each(
  releases.flatMap(([name, released]) => [
    [`${name}, given this runtime's values`, released, current],
    [`this runtime, given values of ${name}`, current, released],
  ]),
)("%s", (_, host, guest) => {
  test("matches them", async () => {
    for (const value of samples(guest)) {
      const arms = { [value._variant]: args };
      expect(host.match.open(value)).toBe(value);
      expect(host.match(value, arms)).toStrictEqual(value.match(arms));
      expect(await host.asyncMatch(Promise.resolve(value), arms)).toStrictEqual(value.match(arms));
      expect(host.ifLet(value, value._variant, args)).toStrictEqual([value._data]);
      expect(thrownBy(() => host.match(value, {})).name).toBe("MatchError");
    }
  });

  test("revives them as its own", () => {
    expect(host.revive(samples(guest))).toStrictEqual(samples(host));
    expect(host.toPlain(samples(guest))).toStrictEqual(guest.toPlain(samples(guest)));
  });

  test("combines them", () => {
    const failure = guest.Err("x");
    expect(host.Result.all([host.Ok(1), guest.Ok(2)]).unwrap()).toEqual([1, 2]);
    expect(host.Result.all([host.Ok(1), failure])).toBe(failure);
    expect(host.Result.partition([guest.Ok(1), failure])).toEqual([[1], ["x"]]);
    expect(host.Some(1).zip(guest.Some(2)).unwrap()).toEqual([1, 2]);
    expect(host.Ok(guest.Some(1)).transpose().unwrap().unwrap()).toBe(1);
  });

  test("leaves a generator at their failure", async () => {
    const failure = guest.Err("x");
    const seen = [];
    const result = host.Result.gen(function* () {
      seen.push(yield* guest.Ok(1));
      yield* failure;
    });
    const later = await host.Result.gen(async function* () {
      seen.push(yield* guest.Ok(2), yield* guest.Result.async(guest.Ok(3)));
      yield* guest.Result.async(failure);
    });
    expect(seen).toEqual([1, 2, 3]);
    expect(result).toBe(failure);
    expect(later).toBe(failure);
  });

  test("chains them", async () => {
    const chain = host.Result.async(guest.Result.async(guest.Ok(1)))
      .andThen((n) => guest.Result.tryAsync(() => n + 1))
      .map((n) => n * 2);
    expect(await chain.unwrap()).toBe(4);
  });
});

test.each(releases)("a value of %s inside one of ours prints as ours do", (_, released) => {
  expect(String(current.Ok(released.Enum().Span(1, "a")))).toBe('Ok(Span(1, "a"))');
});
