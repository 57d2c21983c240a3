import type { Definition, Options, Shape } from "../model.js";
import type { Schema } from "./schema.js";

/** What reading one schema needs to know of the whole file. */
export interface Reader extends Options {
  isOpenApi: boolean;
  warn(message: string): void;
  read(schema: Schema): Shape;
  /** The target of a schema's `$ref`. */
  definitionOf(schema: Schema): Definition;
}
