import { loop, sourcesFrom, type Work } from "./work.js";

interface ResultDialect {
  /** Brings `ok` and `err` into scope. */
  imports: string;
  match: string;
  chain: string;
}

const arms = "{ Ok: (value) => value + 1, Err: (error) => -error }";
const chain =
  "return check(n).map((x) => x + 3).andThen(halve).mapErr((e) => e + 1).orElse(recover).unwrapOr(-1);";

const plain: ResultDialect = {
  imports: `const ok = (value) => ({ ok: true, value });
const err = (error) => ({ ok: false, error });`,
  match: "return result.ok ? result.value + 1 : -result.error;",
  chain: `const checked = check(n);
  const halved = checked.ok ? halve(checked.value + 3) : checked;
  const result = halved.ok ? halved : recover(halved.error + 1);
  return result.ok ? result.value : -1;`,
};

const method: ResultDialect = {
  imports: 'import { Err as err, Ok as ok } from "rusty-enum";',
  match: `return result.match(${arms});`,
  chain,
};

const neverthrow: ResultDialect = {
  imports: 'import { err, ok } from "neverthrow";',
  match: "return result.match((value) => value + 1, (error) => -error);",
  chain,
};

const trueMyth: ResultDialect = {
  imports: 'import { err, ok } from "true-myth/result";',
  match: method.match,
  chain,
};

export const resultDialects = { plain, method, neverthrow, "true-myth": trueMyth };

function pipeline({ imports, chain }: ResultDialect): string {
  return `${imports}
const check = (n) => (n % 8 === 0 ? err(n) : ok(n));
const halve = (n) => (n % 7 === 0 ? err(n) : ok(n >> 1));
const recover = (e) => (e > 50 ? ok(e) : err(e));
function compute(n) {
  ${chain}
}
${loop("shuffled(1, (_, n) => n)", "sum += compute(input);")}`;
}

export const resultWork: Work[] = [
  {
    name: "match-result",
    description: "match on a Result, one in four an error",
    site: "match",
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
    sources: sourcesFrom(resultDialects, pipeline),
  },
];
