// Turns a pattern's text into a function that tests a value. docs/patterns.md has the grammar,
// which ./types/parse.ts and both compilers read too.
import type { Field, Items, Test } from "./tests.js";
import * as tests from "./tests.js";
import { type Token, tokensOf } from "./tokens.js";

export interface Pattern {
  readonly test: Test;
  /** How many arguments the arm gets. */
  readonly arity: number;
  readonly isGuarded: boolean;
}

const keywords: Record<string, unknown> = {
  __proto__: null,
  true: true,
  false: false,
  null: null,
  undefined,
};

export const guardForm = 'A guard is written "Some(n) if": [(n) => n > 1, (n) => …]';

const startsLikeVariant = ([initial]: string): boolean =>
  initial !== "_" && initial === initial?.toUpperCase();

export const parse = (pattern: string, isConstant: (name: string) => boolean): Pattern => {
  const tokens = tokensOf(pattern);
  let taken = 0;
  /** Every name, in the order of the arm's arguments. */
  const slots: string[] = [];
  /** The names bound so far, leaving out the alternatives that have been passed. */
  const names: string[] = [];
  let negations = 0;

  const peek = (ahead = 0): Token => tokens[Math.min(taken + ahead, tokens.length - 1)] as Token;
  const next = (): Token => tokens[taken++] as Token;
  const take = (text: string): boolean => peek().text === text && !!next();

  const fail = (expected: string, at = peek(), advice?: string): never => {
    advice ??= at.text === "..." ? 'The rest is written "..", or "rest @ .." in an array' : "";
    throw new SyntaxError(
      `Expected ${expected} at position ${at.position} of "${pattern}"${advice && `. ${advice}`}`,
    );
  };

  const bind = (token: Token): Test => {
    const name = token.text;
    if (negations) fail('no binding inside "!"', token, 'Write "_", or "name @ !…"');
    if (names.includes(name)) fail("a name not yet bound", token);
    names.push(name);
    if (!slots.includes(name)) slots.push(name);
    return tests.binding(slots.indexOf(name));
  };

  const isReserved = (name: string): boolean => name === "_" || name in keywords;

  const isBinding = ({ name }: Token): boolean =>
    !!name && !isReserved(name) && !isConstant(name) && !startsLikeVariant(name);

  const path = (first: Token): string[] => {
    const keys = [first.text];
    while (take(".")) keys.push(peek().name ? next().text : fail("a name"));
    if (isReserved(first.text) || !isConstant(first.text)) {
      fail("a constant", first, `Pass it in the third argument: { ${first.text} }`);
    }
    return keys;
  };

  /** Reads entries up to `closer`, and says whether a comma followed the last. */
  const commaSeparated = (closer: string, entry: () => void): boolean => {
    while (!take(closer)) {
      entry();
      if (!take(",")) return !take(closer) && fail(`"," or "${closer}"`);
    }
    return true;
  };

  const isRest = (ahead: number): boolean =>
    peek(ahead).text === ".." && peek(ahead + 1).number === undefined;

  const items = (closer: string): [Items, endsInComma: boolean] => {
    const found: Items = { before: [], after: [] };
    const endsInComma = commaSeparated(closer, () => {
      const isNamed = closer === "]" && peek(1).text === "@" && isRest(2) && isBinding(peek());
      if (isNamed || isRest(0)) {
        if (found.rest) fail('only one ".."');
        found.rest = isNamed ? bind(peek()) : tests.anything;
        taken += isNamed ? 3 : 1;
      } else {
        (found.rest ? found.after : found.before).push(either());
      }
    });
    return [found, endsInComma];
  };

  const fields = (): Test => {
    const found: Field[] = [];
    commaSeparated("}", () => {
      if (take("..")) {
        if (peek(peek().text === "," ? 1 : 0).text !== "}") fail('"}"');
        return;
      }
      const token = peek();
      const key = token.string ?? token.name ?? /^\d+$/.exec(token.text)?.[0] ?? fail("a field");
      if (found.some((field) => field.key === key)) fail("a field not yet named");
      next();
      const mustExist = take("!");
      const test = take(":") ? either() : token.name ? bind(token) : fail('":"');
      found.push({ key, mustExist, test });
    });
    return tests.object(found);
  };

  const numberOrRange = (): Test => {
    const start = peek();
    const from = start.number;
    if (from !== undefined) next();
    const includesEnd = take("..=");
    if (!includesEnd && !take("..")) return tests.literal(from);
    const to = peek().number;
    if (to === undefined) {
      return includesEnd || from === undefined ? fail("a number") : tests.range(from, 1 / 0, true);
    }
    next();
    if (from !== undefined && (includesEnd ? from > to : from >= to)) {
      fail("a range that is not empty", start);
    }
    return tests.range(from ?? -1 / 0, to, includesEnd);
  };

  const named = (token: Token): Test => {
    const name = token.text;
    if (name === "_") return tests.anything;
    if (name in keywords) return tests.literal(keywords[name]);
    if (name === "is" && peek().name && peek().name !== "if") {
      const type = next();
      return (peek().text !== "." && tests.ofType(type.text)) || tests.instance(path(type));
    }
    if (take("(")) return tests.variant(name, items(")")[0]);
    if (take("{")) return tests.variant(name, { before: [fields()], after: [] });
    if (peek().text === "." || isConstant(name)) return tests.constant(path(token));
    if (startsLikeVariant(name)) return tests.variant(name, { before: [], after: [] });
    return take("@") ? tests.both(bind(token), single()) : bind(token);
  };

  const single = (): Test => {
    const { text, number, string, name } = peek();
    if (name) return named(next());
    if (string !== undefined) return tests.literal(next().string);
    if (number !== undefined || text === ".." || text === "..=") return numberOrRange();
    if (take("{")) return fields();
    if (take("[")) return tests.array(items("]")[0]);
    if (take("(")) {
      // A comma after the only item tells an array from a group, as in Rust.
      const [found, endsInComma] = items(")");
      const isGroup = !endsInComma && !found.rest && found.before.length === 1;
      return isGroup ? (found.before[0] as Test) : tests.array(found);
    }
    if (!take("!")) fail("a pattern");
    negations++;
    const negated = single();
    negations--;
    return tests.not(negated);
  };

  const either = (): Test => {
    const outerNames = names.length;
    const left = single();
    const bar = peek();
    if (!take("|")) return left;
    const leftNames = names.splice(outerNames).sort();
    const right = either();
    if (`${leftNames}` !== `${names.slice(outerNames).sort()}`) {
      fail('the same names on both sides of "|"', bar);
    }
    return tests.either(left, right);
  };

  // An object lists such keys first, so this arm would win over those written above it.
  if (/^\d+$/.test(pattern)) fail(`"(${pattern})", as objects reorder integer keys,`);
  const test = either();
  const isGuarded = take("if");
  if (isGuarded && peek().name) next();
  if (peek().text) isGuarded ? fail("the end", peek(), guardForm) : fail('"|" or the end');
  return { test, arity: slots.length, isGuarded };
};
