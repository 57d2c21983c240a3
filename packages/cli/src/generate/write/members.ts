// The names of fields and variants in TypeScript, where the JSON's own will not do.
import { variantRules } from "../../../../runtime/src/schema/rename.js";
import {
  type Enum,
  type Field,
  resolved,
  type Shape,
  type Struct,
  type Variant,
  wordFor,
} from "../model.js";
import { camelCase, Names, pascalCase } from "../names.js";

/** A field is named as in the JSON. A flattened one is named after its type. */
export function namedFields({ fields }: Struct): [string, Field][] {
  const names = new Names(fields.flatMap(({ key }) => key ?? []));
  return fields.map((field) => {
    const { key, shape } = field;
    // This key would make the struct pass for a Standard Schema.
    if (key === "~standard") return [names.take("standard"), field];
    return [key ?? names.take(flattenedName(shape)), field];
  });
}

function flattenedName(shape: Shape): string {
  if (shape.kind === "option") return flattenedName(shape.of);
  // An enum that had no definition was given one at the place where it stood.
  const isNamed = shape.kind === "reference" && shape.to.place !== shape.place;
  return camelCase(isNamed ? shape.to.name : wordFor(resolved(shape))) || "extra";
}

export interface NamedVariants {
  renameAll?: string;
  variants: (Variant & { name: string; rename?: string })[];
}

/** Variants get names in Rust's style, and the rule that turns most of them into their labels. */
export function namedVariants({ variants }: Enum): NamedVariants {
  const needsNoRule = variants.every(
    ({ label }) => label === undefined || /^[A-Z][A-Za-z\d]*$/.test(label),
  );
  const names = new Names(["_"]);
  const named = variants.map((variant) => {
    const { label } = variant;
    const wanted =
      label === undefined ? untaggedName(variant) : needsNoRule ? label : nameFor(label);
    return { ...variant, name: names.take(wanted) };
  });
  const scores = Object.entries(variantRules).map(([rule, apply]) => ({
    rule,
    apply,
    hits: named.filter(({ name, label }) => apply(name) === label).length,
  }));
  const most = Math.max(...scores.map(({ hits }) => hits));
  const best = scores.filter(({ hits }) => hits === most);
  const { rule, apply } =
    best.find(({ rule }) => rule === "PascalCase") ?? (best[0] as (typeof best)[0]);
  return {
    renameAll: rule === "PascalCase" ? undefined : rule,
    variants: named.map((variant) => ({
      ...variant,
      rename: apply(variant.name) === variant.label ? undefined : variant.label,
    })),
  };
}

/** A label of symbols alone, such as `+`, is its own best name. */
function nameFor(label: string): string {
  return pascalCase(label).replace(/^\d/, "V$&") || label || "Empty";
}

function untaggedName({ title, payload }: Variant): string {
  return nameFor(title && !title.includes(" ") ? title : payload ? kindOf(payload) : "Null");
}

function kindOf(shape: Shape): string {
  switch (shape.kind) {
    case "reference":
      return shape.to.name;
    case "primitive":
      return shape.leaf === "bool" ? "Boolean" : shape.leaf;
    case "number":
      return shape.limits ? "Integer" : "Float";
    case "literal":
      return String(shape.values[0]);
    case "record":
      return "Map";
    case "struct": {
      const isNeeded = ({ shape }: Field) => shape.kind !== "option" && shape.kind !== "omittable";
      return shape.fields.find(isNeeded)?.key ?? "Object";
    }
    default:
      return shape.kind;
  }
}
