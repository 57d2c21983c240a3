import { decode, defineEnum } from "rusty-enum/schema";
import { z } from "zod";

export const shapeVariants = {
  Dot: null,
  Circle: { radius: z.number() },
  Rect: [z.number(), z.number()],
  Label: z.string(),
} as const;

export const Own = defineEnum(shapeVariants);
export const External = defineEnum(shapeVariants, { tagging: "external" });
export const Adjacent = defineEnum(shapeVariants, { tagging: { tag: "t", content: "c" } });
export const Internal = defineEnum(
  { Dot: null, Circle: shapeVariants.Circle },
  { tagging: { tag: "type" } },
);

/** Each issue as `path: message`. */
export const faults = (description, input) =>
  decode(description, input)
    .unwrapErr()
    .map(({ path, message }) => `${path.join(".")}: ${message}`);

export const pathsOf = (description, input) =>
  decode(description, input)
    .unwrapErr()
    .map(({ path }) => path);

/** A Standard Schema of no library. */
export const leaf = (validate) =>
  ({ "~standard": { version: 1, vendor: "test", validate } }) as const;
