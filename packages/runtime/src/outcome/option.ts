import { optionKind } from "../enum/kind.js";
import type { OptionSchema } from "../enum/types/schema.js";
import { all, type Collection } from "./all.js";
import { None, Some } from "./constructors.js";
import { optionGen } from "./gen.js";
import type { OptionFunctions } from "./types/functions.js";

/**
 * The schema of a value that may be absent.
 *
 * @example
 * const first = <T>(items: T[]): EnumType<Option<T>> => Option.fromNullable(items[0]);
 */
export interface Option<T> extends OptionSchema<T> {}

/**
 * Functions that make and combine Options.
 *
 * @example
 * Option.all([Some(1), Option.fromNullable(users.get(id))]);
 */
export const Option = {
  all: (options: Collection) => all(optionKind, options),
  fromNullable: (value: unknown) => (value === null || value === undefined ? None() : Some(value)),
  gen: optionGen,
} as unknown as OptionFunctions;
