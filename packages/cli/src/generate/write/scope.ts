// The names in the module: those of its definitions, and those that it imports.
import type { Definition } from "../model.js";
import { identifierFor, isIdentifier, Names } from "../names.js";
import { around, braces, render } from "./code.js";

const typesOfMainEntry = ["EnumType", "OptionValue", "ResultValue"];

export class Scope {
  readonly #names = new Names();
  readonly #definitions = new Map<Definition, string>();
  readonly #variants = new Map<Definition, string>();
  readonly #imports = new Map<string, string>();
  /** The definitions written so far. A description can refer to any other only through `lazy`. */
  readonly written = new Set<Definition>();

  constructor(definitions: Definition[]) {
    // A name that needs no change has the first claim, before any that we make up or import.
    const unchanged = definitions.filter(({ name }) => isIdentifier(name));
    for (const definition of new Set([...unchanged, ...definitions])) {
      this.#definitions.set(definition, this.#names.take(identifierFor(definition.name)));
    }
    for (const [definition, name] of this.#definitions) {
      if (definition.shape.kind === "enum")
        this.#variants.set(definition, this.#names.take(`${name}Variants`));
    }
  }

  nameOf(definition: Definition): string {
    return this.#definitions.get(definition) as string;
  }

  /** The interface that lists an enum's variants. */
  variantsOf(definition: Definition): string {
    return this.#variants.get(definition) as string;
  }

  /** The local name of one of our exports. */
  use(name: string): string {
    const local = this.#imports.get(name) ?? this.#names.take(name);
    this.#imports.set(name, local);
    return local;
  }

  imports(): string {
    const used = [...this.#imports.keys()].sort(naturally);
    const main = used.filter((name) => typesOfMainEntry.includes(name));
    const schema = used.filter((name) => !main.includes(name));
    const statement = (start: string, names: string[], from: string, typeMark: string): string => {
      const items = names.map((name) => {
        const local = this.#imports.get(name);
        return {
          code: `${/^[A-Z]/.test(name) ? typeMark : ""}${name}${local === name ? "" : ` as ${local}`}`,
        };
      });
      return names.length === 0
        ? ""
        : `${render({ code: around(start, braces(items), ` from "${from}";`) })}\n`;
    };
    return (
      statement("import type ", main, "rusty-enum", "") +
      statement("import ", schema, "rusty-enum/schema", "type ")
    );
  }
}

/** As linters sort imports, under every locale: `A`, `a`, `B`, and `u8` before `u16`. */
function naturally(a: string, b: string): number {
  const key = (name: string) =>
    name
      .replace(/\d+/, (digits) => digits.padStart(3, "0"))
      .replace(/\D/g, (letter) => letter.toLowerCase() + letter);
  return key(a) < key(b) ? -1 : 1;
}
