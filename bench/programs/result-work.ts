import { loop, sourcesFrom, type Work } from "./work.js";

interface ResultDialect {
  /** Brings `ok` and `err` into scope. */
  imports: string;
  match: string;
  chain: string;
}

const inputs = "shuffled(1, (_, n) => n)";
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
${loop(inputs, "sum += compute(input);")}`;
}

/** Each call resolves a promise with a Result, and so looks for a `then` on it. */
function awaiting({ imports, settle }: AsyncDialect): string {
  return `${imports}
const check = async (n) => (n % 8 === 0 ? err(n) : ok(n));
${loop(inputs, `const result = await check(input);\nsum += ${settle};`, "async")}`;
}

interface AsyncDialect {
  imports: string;
  /** Declares `compute(n)`, which gives something to await for a Result. */
  compute: string;
  /** The number in `result`, or -1. */
  settle: string;
}

const steps = ".map((x) => x + 3).andThen(halve).mapErr((e) => e + 1).orElse(recover)";

function awaitsByHand(imports: string, isOk: (name: string) => string): AsyncDialect {
  return {
    imports,
    compute: `async function compute(n) {
  const checked = await check(n);
  const halved = ${isOk("checked")} ? await halve(checked.value + 3) : checked;
  return ${isOk("halved")} ? halved : recover(halved.error + 1);
}`,
    settle: `${isOk("result")} ? result.value : -1`,
  };
}

const asyncDialects = {
  plain: awaitsByHand(plain.imports, (name) => `${name}.ok`),
  "by-hand": awaitsByHand(method.imports, (name) => `${name}.isOk()`),
  method: {
    imports: 'import { Err as err, Ok as ok, Result } from "rusty-enum";',
    compute: `const compute = (n) => Result.async(check(n))${steps};`,
    settle: "result.isOk() ? result.value : -1",
  },
  neverthrow: {
    imports: 'import { err, ok, ResultAsync } from "neverthrow";',
    compute: `const compute = (n) => new ResultAsync(check(n))${steps};`,
    settle: "result.isOk() ? result.value : -1",
  },
} satisfies Record<string, AsyncDialect>;

function asyncPipeline({ imports, compute, settle }: AsyncDialect): string {
  return `${imports}
const check = async (n) => (n % 8 === 0 ? err(n) : ok(n));
const halve = async (n) => (n % 7 === 0 ? err(n) : ok(n >> 1));
const recover = (e) => (e > 50 ? ok(e) : err(e));
${compute}
${loop(inputs, `const result = await compute(input);\nsum += ${settle};`, "async")}`;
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
  {
    name: "await",
    description: "await a Result from an async function",
    sources: sourcesFrom(
      {
        plain: asyncDialects.plain,
        method: asyncDialects.method,
        neverthrow: asyncDialects.neverthrow,
      },
      awaiting,
    ),
  },
  {
    name: "chain-async",
    description: "map, an async andThen, mapErr and orElse on a promise; by hand, `await`",
    sources: sourcesFrom(asyncDialects, asyncPipeline),
  },
];
