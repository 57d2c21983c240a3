import { dialects, schema } from "./dialects.js";
import { importFrom, type Work } from "./work.js";

const Shape = schema("Shape", {
  Dot: "",
  Circle: "{ radius }",
  Rect: "{ width height }",
  Label: "{ text size bold }",
});
const weights = {
  Dot: "1",
  Circle: "$.radius * 3",
  Rect: "$.width * 2 - $.height",
  Label: "$.text.length + $.size + Number($.bold)",
};

const zodLeaves = {
  Circle: "radius: z.number()",
  Rect: "width: z.number(), height: z.number()",
  Label: "text: z.string(), size: z.number(), bold: z.boolean()",
};
const ownLeaves = {
  Circle: "radius: f64",
  Rect: "width: f64, height: f64",
  Label: "text: string, size: f64, bold: bool",
};

// Each defines `read(data)`, which gives fresh, checked values, or undefined for bad data.
const plain = `const isNumber = Number.isFinite;
function readOne(it) {
  switch (it?.type) {
    case "Dot": return { type: "Dot" };
    case "Circle": return isNumber(it.radius) && { type: "Circle", radius: it.radius };
    case "Rect": return isNumber(it.width) && isNumber(it.height) && { type: "Rect", width: it.width, height: it.height };
    case "Label": return typeof it.text === "string" && isNumber(it.size) && typeof it.bold === "boolean"
      && { type: "Label", text: it.text, size: it.size, bold: it.bold };
  }
}
function read(data) {
  const shapes = data.map(readOne);
  return shapes.every(Boolean) ? shapes : undefined;
}`;

const ours = (leaves: object, decoder: "decode" | "decodeJson") =>
  `import { array, bool, ${decoder}, defineEnum, f64, string } from "rusty-enum/schema";
import * as z from "zod";
const Shapes = array(defineEnum(
  { Dot: null, ${Object.entries(leaves).map(([name, fields]) => `${name}: { ${fields} }`)} },
  { tagging: { tag: "type" } },
));
const read = (data) => ${decoder}(Shapes, data).unwrapOr(undefined);`;

const zod = `import * as z from "zod";
const Shapes = z.array(z.discriminatedUnion("type", [
  z.object({ type: z.literal("Dot") }),
  ${Object.entries(zodLeaves).map(([name, fields]) => `z.object({ type: z.literal("${name}"), ${fields} })`)}
]));
const read = (data) => Shapes.safeParse(data).data;`;

/** As a Content Security Policy does. The harness gets its `Function` back after each run. */
const withoutFunction = (reader: string) => `${reader.replace("const read =", "const readFreely =")}
function read(data) {
  const allowed = Function;
  globalThis.Function = function () { throw new EvalError("forbidden"); };
  try { return readFreely(data); } finally { globalThis.Function = allowed; }
}`;

interface Input {
  count: number;
  /** A function from the values to what `read` takes. */
  send: string;
}

const parsed = (count: number): Input => ({
  count,
  send: "(values) => JSON.parse(JSON.stringify(values))",
});

/** The answers include a refusal, so that no contender is fast for checking nothing. */
function program(
  reader: string,
  { match }: (typeof dialects)["plain"],
  { count, send }: Input,
  timed = "read",
): string {
  return `${importFrom("bench/programs/inputs.ts", "shuffled")}
${reader}
const written = shuffled(4, (choice, n) => [
  { type: "Dot" },
  { type: "Circle", radius: n },
  { type: "Rect", width: n, height: n + 7 },
  { type: "Label", text: "label " + n, size: n, bold: n % 2 === 0 },
][choice]).flat();
const send = ${send};
export const operations = ${count};
export const batches = [send(Array.from({ length: operations }, (_, index) => written[index % written.length]))];
let shapes;
export function run(data) {
  shapes = ${timed}(data);
  return shapes.length;
}
export const readBack = () => [
  ...shapes.map((shape) => {\n${match(Shape, "shape", weights)}\n}),
  Number(read(send([{ type: "Circle", radius: "1" }])) === undefined),
];`;
}

function decodeParsed(name: string, description: string, leaves: object, input: Input): Work {
  const reader = ours(leaves, "decode");
  return {
    name,
    description,
    sources: {
      plain: program(plain, dialects.plain, input),
      method: program(reader, dialects.method, input),
      zod: program(zod, dialects.plain, input),
      ...(name === "decode-own" && {
        "no-function": program(withoutFunction(reader), dialects.method, input),
      }),
    },
  };
}

/** The baseline is timed on `JSON.parse` alone, and checks only for its answers. */
function decodeText(name: string, description: string, input: Input): Work {
  const checking = `${plain.replace("function read(", "function check(")}
const read = (text) => check(JSON.parse(text));`;
  return {
    name,
    description: `${description}; the baseline is JSON.parse alone`,
    sources: {
      plain: program(checking, dialects.plain, input, "JSON.parse"),
      method: program(ours(ownLeaves, "decodeJson"), dialects.method, input),
    },
  };
}

const tagged = "one of 10,000 internally tagged values";

export const decodeWork: Work[] = [
  decodeParsed(
    "decode",
    `${tagged} in parsed JSON; we and zod have zod's leaves`,
    zodLeaves,
    parsed(10_000),
  ),
  decodeParsed("decode-own", "the same, with our own leaves", ownLeaves, parsed(10_000)),
  decodeParsed("decode-own-10x", "the same, of 100,000", ownLeaves, parsed(100_000)),
  decodeText("decode-json", `${tagged} in text`, { count: 10_000, send: "JSON.stringify" }),
  decodeText("decode-json-10x", "the same, of 100,000", { count: 100_000, send: "JSON.stringify" }),
  decodeText("decode-json-floats", "the same 10,000, with every number spelt like 7.0", {
    count: 10_000,
    send: '(values) => JSON.stringify(values).replace(/:\\d+/g, "$&.0")',
  }),
];
