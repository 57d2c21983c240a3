// From a schema to a module: read it into a model, refine that, and write it out.
import { type Options, shapesIn } from "./model.js";
import { readDocument } from "./read/document.js";
import { dropUnfitDefaults } from "./refine/defaults.js";
import { nameEnums } from "./refine/inline-enums.js";
import { checkLevels } from "./refine/levels.js";
import { writeModule } from "./write/module.js";

export function translate(json: unknown, options: Options): { code: string; warnings: string[] } {
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);

  const declared = readDocument(json, options, warn);
  checkLevels(declared);
  const definitions = nameEnums(declared);
  dropUnfitDefaults(definitions, warn);
  // Only now, since one unchecked shape may have taken the place of others.
  for (const shape of definitions.flatMap(({ shape }) => shapesIn(shape))) {
    if (shape.kind === "any" && shape.warning) warn(shape.warning);
  }
  return { code: writeModule(definitions), warnings: [...warnings] };
}
