import { dialects, schema } from "./dialects.js";
import { importFrom, type Work } from "./work.js";

const count = 10_000;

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

const leaves = {
  Circle: "radius: z.number()",
  Rect: "width: z.number(), height: z.number()",
  Label: "text: z.string(), size: z.number(), bold: z.boolean()",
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

const ours = `import { array, decode, defineEnum } from "rusty-enum/schema";
import * as z from "zod";
const Shapes = array(defineEnum(
  { Dot: null, ${Object.entries(leaves).map(([name, fields]) => `${name}: { ${fields} }`)} },
  { tagging: { tag: "type" } },
));
const read = (data) => decode(Shapes, data).unwrapOr(undefined);`;

const zod = `import * as z from "zod";
const Shapes = z.array(z.discriminatedUnion("type", [
  z.object({ type: z.literal("Dot") }),
  ${Object.entries(leaves).map(([name, fields]) => `z.object({ type: z.literal("${name}"), ${fields} })`)}
]));
const read = (data) => Shapes.safeParse(data).data;`;

/** The answers include a refusal, so that no contender is fast for checking nothing. */
function program(reader: string, { match }: (typeof dialects)["plain"]): string {
  return `${importFrom("bench/programs/inputs.ts", "shuffled")}
${reader}
const written = shuffled(4, (choice, n) => [
  { type: "Dot" },
  { type: "Circle", radius: n },
  { type: "Rect", width: n, height: n + 7 },
  { type: "Label", text: "label " + n, size: n, bold: n % 2 === 0 },
][choice]);
export const operations = ${count};
export const batches = [JSON.parse(JSON.stringify(written.flat().slice(0, operations)))];
let shapes;
export function run(data) {
  shapes = read(data);
  return shapes.length;
}
export const readBack = () => [
  ...shapes.map((shape) => {\n${match(Shape, "shape", weights)}\n}),
  Number(read([{ type: "Circle", radius: "1" }]) === undefined),
];`;
}

const decodeTagged: Work = {
  name: "decode",
  description:
    "one of 10,000 internally tagged values in parsed JSON; we and zod have zod's leaves",
  sources: {
    plain: program(plain, dialects.plain),
    method: program(ours, dialects.method),
    zod: program(zod, dialects.plain),
  },
};

export const decodeWork: Work[] = [decodeTagged];
