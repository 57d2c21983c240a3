import {
  array,
  defineEnum,
  type Encoded,
  encode,
  option,
  type RenameRule,
  record,
  result,
} from "rusty-enum/schema";
import { z } from "zod";
import { same } from "./expect.js";

type Input<S extends { "~standard": { types?: { input: unknown } | undefined } }> = NonNullable<
  S["~standard"]["types"]
>["input"];

const n = z.number();
const variants = { Dot: null, Circle: { radius: n }, Rect: [n, n], Size: [n] } as const;

export const Own = defineEnum(variants);
same<
  Encoded<typeof Own>,
  | { _variant: "Dot" }
  | { _variant: "Circle"; _data: { radius: number } }
  | { _variant: "Rect"; _data: [number, number]; _arity?: 2 }
  | { _variant: "Size"; _data: number }
>();
export const sent: Input<typeof Own> = Own.Rect(1, 2);

export const External = defineEnum(variants, { tagging: "external" });
export const encoded = encode(External, External.Dot());
type ExternalJson =
  "Dot" | { Circle: { radius: number } } | { Rect: [number, number] } | { Size: number };
same<typeof encoded, ExternalJson>();

export const Adjacent = defineEnum(
  { Dot: null, BigRect: [n, n] },
  { tagging: { tag: "t", content: "c" }, renameAll: "kebab-case" },
);
same<Encoded<typeof Adjacent>, { t: "dot" } | { t: "big-rect"; c: [number, number] }>();

export const Internal = defineEnum(
  { Dot: null, Circle: { radius: n }, Point: z.object({ x: n }), Inner: Adjacent },
  { tagging: { tag: "type" } },
);
same<
  Encoded<typeof Internal>,
  | { type: "Dot" }
  | { type: "Circle"; radius: number }
  | { type: "Point"; x: number }
  | { type: "Inner"; t: "dot" }
  | { type: "Inner"; t: "big-rect"; c: [number, number] }
>();

// @ts-expect-error a string cannot stand beside a tag
defineEnum({ Label: z.string() }, { tagging: { tag: "type" } });
// @ts-expect-error nor can a tuple
defineEnum({ Rect: [n, n] }, { tagging: { tag: "type" } });
// @ts-expect-error nor an array
defineEnum({ List: array(n) }, { tagging: { tag: "type" } });
defineEnum({ Any: z.any(), Map: record(n), Unit: [null] }, { tagging: { tag: "type" } });

// What decode accepts and what encode gives differ in transforms and missing options.
export const Fields = defineEnum(
  { V: { note: option(n), length: z.string().transform((text) => text.length) } },
  { tagging: "external" },
);
same<Input<typeof Fields>, { V: { note?: number | null | undefined; length: string } }>();
same<Encoded<typeof Fields>, { V: { note: number | null; length: number } }>();

export const reply = result(array(External), option(n));
same<Encoded<typeof reply>, { Ok: ExternalJson[] } | { Err: number | null }>();
export const alone = option(n);
same<Encoded<typeof alone>, { _variant: "Some"; _data: number } | { _variant: "None" }>();

// The spellings are serde's, as in serde/src/names.rs.
export const spell = <const Rule extends RenameRule>(renameAll: Rule) =>
  defineEnum(
    { HTTPError: null, Two_Words: null, V2: null, GrößeÄnderung: null },
    { tagging: "external", renameAll },
  );
type Spelt<Rule extends RenameRule> = Encoded<ReturnType<typeof spell<Rule>>>;
same<Spelt<"lowercase">, "httperror" | "two_words" | "v2" | "größeÄnderung">();
same<Spelt<"UPPERCASE">, "HTTPERROR" | "TWO_WORDS" | "V2" | "GRößEÄNDERUNG">();
same<Spelt<"PascalCase">, "HTTPError" | "Two_Words" | "V2" | "GrößeÄnderung">();
same<Spelt<"camelCase">, "hTTPError" | "two_Words" | "v2" | "größeÄnderung">();
same<Spelt<"snake_case">, "h_t_t_p_error" | "two__words" | "v2" | "größe_Änderung">();
same<Spelt<"SCREAMING_SNAKE_CASE">, "H_T_T_P_ERROR" | "TWO__WORDS" | "V2" | "GRößE_ÄNDERUNG">();
same<Spelt<"kebab-case">, "h-t-t-p-error" | "two--words" | "v2" | "größe-Änderung">();
same<Spelt<"SCREAMING-KEBAB-CASE">, "H-T-T-P-ERROR" | "TWO--WORDS" | "V2" | "GRößE-ÄNDERUNG">();
