// Turns a pattern's text into a function that tests a value. docs/patterns.md has the grammar,
// which ./types/parse.ts and both compilers read too.
import { type Fields, hasSeveral } from "../enum/fields.js";
import { isEnum } from "../enum/match.js";
import { isLive } from "../enum/value.js";

/** Writes each binding to `bound` at its argument's place, even if the test then fails. */
export type Test = (value: unknown, bound: unknown[]) => boolean;

const keywords: Record<string, unknown> = {
  __proto__: null,
  true: true,
  false: false,
  null: null,
  undefined,
};

const argumentOf = (value: Fields, index: number): unknown =>
  hasSeveral(value) ? value._data[index] : index ? undefined : value._data;

const variantTest =
  (name: string, parts: Test[]): Test =>
  (value, bound) =>
    (value as Fields)?._variant === name &&
    (isLive(value) || isEnum(value)) &&
    parts.every((part, index) => part(argumentOf(value, index), bound));

const arrayTest =
  (parts: Test[]): Test =>
  (value, bound) =>
    Array.isArray(value) &&
    value.length === parts.length &&
    parts.every((part, index) => part(value[index], bound));

export const parse = (pattern: string): Test => {
  // A number, a string, a name, any other character, or the end.
  const tokens = pattern.matchAll(
    /(-?(?:0|[1-9]\d*)(?:\.\d+)?)|('[^']*'|"[^"]*")|([\w$\xc0-\uffff]+)|[^ \t\r\n]|$/g,
  );
  let token: RegExpExecArray = tokens.next().value as RegExpExecArray;
  /** Every name, in the order of the arm's arguments. */
  const slots: string[] = [];
  /** The names bound so far, leaving out the alternatives that have been passed. */
  const names: string[] = [];

  const fail = (expected: string, at = token): never => {
    throw new SyntaxError(`Expected ${expected} at position ${at.index} of "${pattern}"`);
  };
  const take = (text: string): boolean => {
    if (token[0] !== text) return false;
    token = tokens.next().value as RegExpExecArray;
    return true;
  };

  /** What follows "(". A comma after the only item tells an array from a group, as in Rust. */
  const list = (): [parts: Test[], isGroup?: boolean] => {
    const parts: Test[] = [];
    while (!take(")")) {
      parts.push(either());
      if (!take(",")) return take(")") ? [parts, parts.length === 1] : fail('"," or ")"');
    }
    return [parts];
  };

  const single = (): Test => {
    if (take("(")) {
      const [parts, isGroup] = list();
      return isGroup ? (parts[0] as Test) : arrayTest(parts);
    }
    const start = token;
    const [text, number, string, name] = start;
    take(number ?? string ?? name ?? fail("a pattern"));
    if (text === "_") return () => true;
    if (!name || name in keywords) {
      const literal = number ? +number : string ? string.slice(1, -1) : keywords[text];
      return (value) => value === literal;
    }
    if (take("(")) return variantTest(name, list()[0]);
    const initial = name[0] as string;
    if (initial !== "_" && initial === initial.toUpperCase()) return variantTest(name, []);

    if (names.includes(name)) fail("a name not yet bound", start);
    names.push(name);
    if (!slots.includes(name)) slots.push(name);
    const slot = slots.indexOf(name);
    return (value, bound) => {
      bound[slot] = value;
      return true;
    };
  };

  const either = (): Test => {
    const outerNames = names.length;
    const left = single();
    const bar = token;
    if (!take("|")) return left;
    const leftNames = names.splice(outerNames).sort();
    const right = either();
    if (`${leftNames}` !== `${names.slice(outerNames).sort()}`) {
      fail('the same names on both sides of "|"', bar);
    }
    return (value, bound) => left(value, bound) || right(value, bound);
  };

  // An object lists such keys first, so this arm would win over those written above it.
  if (/^\d+$/.test(pattern)) fail(`"(${pattern})", as objects reorder integer keys,`);
  const test = either();
  return token[0] ? fail('"|" or the end') : test;
};
