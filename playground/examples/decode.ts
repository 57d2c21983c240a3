import { match } from "rusty-enum";
import { decode, defineEnum, type Infer } from "rusty-enum/schema";
import * as z from "zod";

// In Rust: enum Shape { Dot, Circle { radius: f64 }, Rect(f64, f64) }
const Shape = defineEnum(
  {
    Dot: null,
    Circle: { radius: z.number() },
    Rect: [z.number(), z.number()],
  },
  { tagging: "external" },
);

// What decode gives is an ordinary value, so its match compiles.
function area(shape: Infer<typeof Shape>): number {
  return match(shape, {
    Dot: () => 0,
    Circle: ({ radius }) => Math.round(Math.PI * radius ** 2),
    Rect: (width, height) => width * height,
  });
}

const responses = [
  '{ "Rect": [3, 4] }',
  '{ "Circle": { "radius": "2" } }',
  '"Square"',
];

for (const text of responses) {
  match(decode(Shape, JSON.parse(text)), {
    Ok: (shape) => console.log(shape, "has area", area(shape)),
    Err: ([issue]) => console.log(issue?.message),
  });
}

const shapes = [
  Shape.Dot(),
  Shape.Circle({ radius: 2 }),
  Shape.Rect(3, 4),
];

export const bench = () => shapes.map(area);
