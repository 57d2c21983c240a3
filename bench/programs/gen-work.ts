import { resultDialects } from "./result-work.js";
import { loop, sourcesFrom, type Work } from "./work.js";

type Kind = "sync" | "async";

interface GenDialect {
  /** Brings `ok` and `err` into scope. */
  imports: string;
  /** Declares `steps(n)`, which gives a Result, or something to await for one. */
  steps(kind: Kind): string;
  /** The number in `result`, or -1. */
  settle: string;
}

const keywords = { sync: { async: "", wait: "" }, async: { async: "async ", wait: "await " } };

function earlyReturns(failed: (name: string) => string, field: string): GenDialect["steps"] {
  return (kind) => {
    const { async, wait } = keywords[kind];
    return `${async}function steps(n) {
  const a = ${wait}check(n);
  if (${failed("a")}) return a;
  const b = ${wait}halve(a.${field} + 3);
  if (${failed("b")}) return b;
  const c = ${wait}check(a.${field} + b.${field});
  if (${failed("c")}) return c;
  return ok(a.${field} + b.${field} + c.${field});
}`;
  };
}

function body(operand: (call: string) => string, total: string): string {
  return `{
    const a = yield* ${operand("check(n)")};
    const b = yield* ${operand("halve(a + 3)")};
    const c = yield* ${operand("check(a + b)")};
    return ${total};
  }`;
}

function generatorFor(runner: string): GenDialect["steps"] {
  return (kind) => {
    const { async, wait } = keywords[kind];
    return `function steps(n) {
  return ${runner}(${async}function* () ${body((call) => wait + call, "ok(a + b + c)")});
}`;
  };
}

const unwrap = "result.unwrapOr(-1)";

const genDialects = {
  plain: {
    imports: resultDialects.plain.imports,
    steps: earlyReturns((name) => `!${name}.ok`, "value"),
    settle: "result.ok ? result.value : -1",
  },
  "by-hand": {
    imports: resultDialects.method.imports,
    steps: earlyReturns((name) => `${name}.isErr()`, "value"),
    settle: unwrap,
  },
  method: {
    imports: 'import { Err as err, Ok as ok, Result } from "rusty-enum";',
    steps: generatorFor("Result.gen"),
    settle: unwrap,
  },
  neverthrow: {
    imports: 'import { err, ok, safeTry } from "neverthrow";',
    steps: generatorFor("safeTry"),
    settle: unwrap,
  },
  // Its Result has a gen that starts no fibre, but only an Effect can wait.
  effect: {
    imports: `import * as Effect from "effect/Effect";
import { fail as err, gen, isSuccess, succeed as ok } from "effect/Result";`,
    steps(kind) {
      const awaited = (call: string) => `Effect.fromResult(yield* Effect.promise(() => ${call}))`;
      const program =
        kind === "sync"
          ? `gen(function* () ${body((call) => call, "a + b + c")})`
          : `Effect.runPromise(Effect.result(Effect.gen(function* () ${body(awaited, "a + b + c")})))`;
      return `function steps(n) {\n  return ${program};\n}`;
    },
    settle: "isSuccess(result) ? result.success : -1",
  },
} satisfies Record<string, GenDialect>;

function work(name: string, description: string, kind: Kind): Work {
  const { async, wait } = keywords[kind];
  const program = ({ imports, steps, settle }: GenDialect): string => `${imports}
const check = ${async}(n) => (n % 8 === 0 ? err(n) : ok(n));
const halve = ${async}(n) => (n % 7 === 0 ? err(n) : ok(n >> 1));
${steps(kind)}
${loop("shuffled(1, (_, n) => n)", `const result = ${wait}steps(input);\nsum += ${settle};`, kind)}`;
  return { name, description, site: "gen", sources: sourcesFrom(genDialects, program) };
}

export const genWork: Work[] = [
  work("gen", "three `yield*` steps; by hand, early returns", "sync"),
  work("gen-async", "three `yield* await` steps; by hand, `await` and early returns", "async"),
];
