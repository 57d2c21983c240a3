const replacements = [
  null,
  true,
  1,
  -1,
  0.5,
  300,
  "",
  "Unit",
  "off",
  [],
  [1],
  [1, 2],
  {},
  { x: 1 },
];

/** Every copy of `json` that differs from it by one small change. */
export function* damaged(json) {
  yield* replacements;
  yield [json];
  if (typeof json === "string") yield* [json.toLowerCase(), { [json]: null }, { [json]: 1 }];
  if (Array.isArray(json)) {
    yield* [json.slice(1), [...json, null], { ...json }];
    for (const [index, element] of json.entries()) {
      for (const other of damaged(element)) yield json.with(index, other);
    }
  } else if (json && typeof json === "object") {
    yield* [Object.values(json), { ...json, extra: null }];
    for (const [key, value] of Object.entries(json)) {
      const { [key]: _, ...rest } = json;
      yield* [key, rest, { ...rest, [`${key}s`]: value }];
      for (const other of damaged(value)) yield { ...json, [key]: other };
    }
  }
}
