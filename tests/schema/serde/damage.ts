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

const tokens = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

const edges = [7n, 8n, 15n, 16n, 31n, 32n, 53n, 63n, 64n, 127n, 128n].flatMap((bits) => [
  2n ** bits - 1n,
  2n ** bits,
  -(2n ** bits),
  -(2n ** bits) - 1n,
]);
const numbers = [...edges, 0, "-0", "1.0", "1e2", "1e39", "1e999", "01", "+1"];

/** As `damaged`, for text: it keeps every digit, and also spoils what `JSON.parse` would hide. */
export function* damagedText(text: string) {
  const isNumber = (token) => token[0] !== '"';
  const masked = text.replace(tokens, (token) => (isNumber(token) ? `"#${token}#"` : token));
  for (const json of damaged(JSON.parse(masked))) {
    yield JSON.stringify(json).replace(/"#([\d.eE+-]+)#"(?!:)/g, "$1");
  }
  for (const { 0: token, index } of text.matchAll(tokens)) {
    const rest = text.slice(index + token.length);
    const isKey = rest[0] === ":";
    const repeated = /^:(null|true|false|[\d.]+|"\w*")/.exec(rest);
    const others = isNumber(token)
      ? numbers
      : isKey
        ? numbers.map((key) => `"${key}"`)
        : ['"\\ud800"'];
    for (const other of others) yield `${text.slice(0, index)}${other}${rest}`;
    if (repeated) yield `${text.slice(0, index)}${token}${repeated[0]},${token}${rest}`;
  }
}
