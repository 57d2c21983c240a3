// Everything here is exported, so that its type must be nameable in a declaration file.
import { type EnumType, match, type OptionValue, type ResultValue } from "rusty-enum";
import {
  array,
  type Described,
  type DescribedEnum,
  type Description,
  decode,
  defineEnum,
  encode,
  type Infer,
  type Issue,
  lazy,
  option,
  record,
  result,
  variantsOf,
} from "rusty-enum/schema";
import { z } from "zod";
import { same } from "./expect.js";

const n = z.number();

export const Shape = defineEnum(
  { Dot: null, Circle: { radius: n }, Rect: [n, n], Label: z.string() },
  { tagging: "external" },
);
export type Shape = Infer<typeof Shape>;
same<
  Shape,
  EnumType<{ Dot: null; Circle: { radius: number }; Rect: [number, number]; Label: string }>
>();

export const decoded = decode(Shape, null);
same<typeof decoded, ResultValue<Shape, Issue[]>>();
export const labels = ["a"].map(Shape.Label);
same<typeof labels, Shape[]>();
export const names = variantsOf(Shape);
same<typeof names, ("Dot" | "Circle" | "Rect" | "Label")[]>();
export const area = match(decoded.unwrap(), { Rect: (w, h) => w * h, _: () => 0 });
same<typeof area, number>();

// @ts-expect-error an arm is missing
Shape.Dot().match({ Dot: () => 0, Circle: () => 0, Rect: () => 0 });
// @ts-expect-error an argument is missing
Shape.Rect(1);
// @ts-expect-error no such variant
Shape.Square();
// @ts-expect-error JSON is no value
encode(Shape, "Dot");
// @ts-expect-error no enum
variantsOf(n);
// @ts-expect-error no schema
defineEnum({ V: Number });
// @ts-expect-error reserved
defineEnum({ _: null });
// @ts-expect-error no such rule
defineEnum({ V: null }, { tagging: "external", renameAll: "snake" });

// A leaf is one argument, whatever its type.
export const Leaves = defineEnum({
  Pair: z.tuple([n, n]),
  Null: z.null(),
  List: z.array(n),
  Rest: z.tuple([n], n),
  Either: z.union([z.null(), n]),
  Length: z.string().transform((text) => text.length),
  Unknown: z.unknown(),
  Wrapped: [[n, n]],
  Empty: [],
  Fields: { id: n, note: n.optional(), inner: { pair: [n, null] } },
});
type Arguments = {
  [K in Exclude<keyof typeof Leaves, "~standard">]: Parameters<(typeof Leaves)[K]>;
};
same<
  Arguments,
  {
    Pair: [[number, number]];
    Null: [null];
    List: [number[]];
    Rest: [[number, ...number[]]];
    Either: [number | null];
    Length: [number];
    Unknown: [unknown];
    Wrapped: [[number, number]];
    Empty: [];
    Fields: [{ id: number; note?: number | undefined; inner: { pair: [number, null] } }];
  }
>();

export const composed = record(array(option(result(Shape, null))));
same<Infer<typeof composed>, Record<string, OptionValue<ResultValue<Shape, null>>[]>>();

export const Reply = defineEnum({ Ok: n, Err: z.string() }, { tagging: "external" });
same<Infer<typeof Reply>, ResultValue<number, string>>();

export interface Tree {
  Leaf: number;
  Branch: [EnumType<Tree>, EnumType<Tree>];
  Named: { children: EnumType<Tree>[]; parent: OptionValue<EnumType<Tree>> };
}
export const Tree: DescribedEnum<Tree> = defineEnum(
  {
    Leaf: n,
    Branch: [lazy(() => Tree), lazy(() => Tree)],
    Named: { children: array(lazy(() => Tree)), parent: option(lazy(() => Tree)) },
  },
  { tagging: { tag: "t", content: "c" } },
);
same<Infer<typeof Tree>, EnumType<Tree>>();
// @ts-expect-error the annotation is checked
export const Wrong: DescribedEnum<{ Leaf: string }> = defineEnum({ Leaf: n });

export interface Folder {
  children: Folder[];
}
export const Folder: Described<Folder> = lazy(() => ({ children: array(Folder) }));

export const page = <const D extends Description>(item: D) => ({ items: array(item), total: n });
export const shapes = decode(page(Shape), null).unwrap();
same<typeof shapes, { items: Shape[]; total: number }>();

export const load = <D extends Description>(description: D, text: string) =>
  decode(description, JSON.parse(text));
export const loadable = <const D extends Description>(data: D) =>
  defineEnum({ Loading: null, Loaded: { data } });
export const Loadable = loadable(n);
same<Parameters<typeof Loadable.Loaded>, [{ data: number }]>();
export const loadAll = <D extends Description>(item: D) => decode({ all: array(item) }, null);
export const save = <D extends Description>(item: D, value: Infer<D>) => encode(item, value);
export const { validate } = Shape["~standard"];
