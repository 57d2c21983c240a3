// Names from the schema, made fit for code.

/** Words that cannot name a constant or a type, or that a compiled module needs for itself. */
const reserved = new Set(
  `abstract any arguments as asserts await bigint boolean break case catch class const continue
  debugger declare default delete do else enum eval export exports extends false finally for
  function globalThis if implements import in infer instanceof interface intrinsic is keyof let
  module namespace never new null number object of package private protected public readonly
  require return satisfies static string super switch symbol this throw true try type typeof
  undefined unique unknown var void while with yield __dirname __esModule __filename __proto__`.split(
    /\s+/,
  ),
);

/** Beyond the Basic Multilingual Plane, the versions of TypeScript disagree on what a letter is. */
const word = /(?:(?=\p{ID_Continue})[\p{L}\p{Nd}\p{M}](?<![\u{10000}-\u{10ffff}]))+/gu;

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `not_found` and `NOT-FOUND` give `NotFound`, and `py3.8` gives `Py3_8`. Symbols give nothing. */
export function pascalCase(text: string): string {
  const words = text.match(word) ?? [];
  const cased = words.map((word) => capitalised(/\p{Ll}/u.test(text) ? word : word.toLowerCase()));
  return cased
    .join(" ")
    .replace(/(?<=\d) (?=\d)/g, "_")
    .replaceAll(" ", "");
}

export function camelCase(text: string): string {
  return pascalCase(text).replace(/^\p{Lu}+(?!\p{Ll})|^./u, (start) => start.toLowerCase());
}

export function isIdentifier(name: string): boolean {
  return /^[\p{L}_$]/u.test(name) && /^[_$]*$/.test(name.replace(word, "")) && !reserved.has(name);
}

export function identifierFor(name: string): string {
  if (isIdentifier(name)) return name;
  const cased = pascalCase(name);
  return isIdentifier(cased) ? cased : `Type${cased}`;
}

/** Hands out each name once. A name that is taken gets a number. */
export class Names {
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  take(wanted: string): string {
    let name = wanted;
    let count = this.#counts.get(wanted) ?? 1;
    while (this.#taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? "_" : ""}${++count}`;
    this.#counts.set(wanted, count);
    this.#taken.add(name);
    return name;
  }
}
