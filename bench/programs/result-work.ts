import { loop, sourcesFrom, type Work } from "./work.js";

interface ResultDialect {
  /** Brings `ok` and `err` into scope. */
  imports: string;
  match: string;
  chain: string;
}

interface GenDialect extends ResultDialect {
  gen: string;
}

const arms = "{ Ok: (value) => value + 1, Err: (error) => -error }";
const chain =
  "return check(n).map((x) => x + 3).andThen(halve).mapErr((e) => e + 1).orElse(recover).unwrapOr(-1);";
const generator = `function* () {
    const a = yield* check(n);
    const b = yield* halve(a + 3);
    const c = yield* check(a + b);
    return ok(a + b + c);
  }`;

const plain: GenDialect = {
  imports: `const ok = (value) => ({ ok: true, value });
const err = (error) => ({ ok: false, error });`,
  match: "return result.ok ? result.value + 1 : -result.error;",
  chain: `const checked = check(n);
  const halved = checked.ok ? halve(checked.value + 3) : checked;
  const result = halved.ok ? halved : recover(halved.error + 1);
  return result.ok ? result.value : -1;`,
  gen: `const a = check(n);
  if (!a.ok) return -1;
  const b = halve(a.value + 3);
  if (!b.ok) return -1;
  const c = check(a.value + b.value);
  return c.ok ? a.value + b.value + c.value : -1;`,
};

const method: GenDialect = {
  imports: 'import { Err as err, Ok as ok, Result } from "rusty-enum";',
  match: `return result.match(${arms});`,
  chain,
  gen: `return Result.gen(${generator}).unwrapOr(-1);`,
};

const neverthrow: GenDialect = {
  imports: 'import { err, ok, safeTry } from "neverthrow";',
  match: "return result.match((value) => value + 1, (error) => -error);",
  chain,
  gen: `return safeTry(${generator}).unwrapOr(-1);`,
};

// true-myth has no generator form.
const trueMyth: ResultDialect = {
  imports: 'import { err, ok } from "true-myth/result";',
  match: method.match,
  chain,
};

export const resultDialects = { plain, method, neverthrow, "true-myth": trueMyth };

function pipeline({ imports }: ResultDialect, body: string): string {
  return `${imports}
const check = (n) => (n % 8 === 0 ? err(n) : ok(n));
const halve = (n) => (n % 7 === 0 ? err(n) : ok(n >> 1));
const recover = (e) => (e > 50 ? ok(e) : err(e));
function compute(n) {
  ${body}
}
${loop("shuffled(1, (_, n) => n)", "sum += compute(input);")}`;
}

export const resultWork: Work[] = [
  {
    name: "match-result",
    description: "match on a Result, one in four an error",
    matches: true,
    sources: sourcesFrom(
      resultDialects,
      ({ imports, match }) => `${imports}
function weigh(result) {
  ${match}
}
${loop("shuffled(4, (choice, n) => (choice === 0 ? err(n + 1) : ok(n)))", "sum += weigh(input);")}`,
    ),
  },
  {
    name: "chain",
    description: "map, andThen, mapErr, orElse and unwrapOr; by hand, conditionals",
    matches: false,
    sources: sourcesFrom(resultDialects, (dialect) => pipeline(dialect, dialect.chain)),
  },
  {
    name: "gen",
    description: "three yield* steps; by hand, early returns",
    matches: false,
    sources: sourcesFrom({ plain, method, neverthrow }, (dialect) =>
      pipeline(dialect, dialect.gen),
    ),
  },
];
