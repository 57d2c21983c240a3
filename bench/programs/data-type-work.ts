// The matches of ./data-work.ts for tsc, and matches that grow with their type.
import { imports, type Library, mistaken, type TypeWork } from "./type-module.js";

const times = (count: number, write: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => write(index));

const sites = 150;

/** `$` makes each site's tags and fields its own, so that none profits from another's check. */
function repeated(
  name: string,
  description: string,
  type: string,
  matches: Record<Library, string>,
): TypeWork {
  return {
    name,
    description: `${description}, ${sites} sites`,
    defaultRounds: 5,
    contenders: ["ts-pattern", "rusty-enum"],
    source(library: Library) {
      const match = matches[library];
      const site = `type Subject$ = ${type};\nexport const f$ = (subject: Subject$) => ${match};`;
      return `${imports[library]}
declare const jsx: (tag: string, props: object) => { tag: string; props: object };
${times(sites, (id) => site.replaceAll("$", `${id}`)).join("\n")}
${mistaken("subject: Subject0", `return ${match.replaceAll("$", "0").replace("n0 + 1", "n0.length")};`)}`;
    },
  };
}

const reducer = repeated(
  "tsc-reducer",
  "matchTag, a reducer over 5 actions",
  `{ type: "add$"; n$: number } | { type: "up$" } | { type: "down$" }
    | { type: "step$"; step: number } | { type: "reset$" }`,
  {
    "rusty-enum": `matchTag(subject, "type", {
      add$: ({ n$ }) => ({ count: n$ + 1 }), up$: () => ({ count: 1 }), down$: () => ({ count: -1 }),
      step$: ({ step }) => ({ count: step }), reset$: () => ({ count: 0 }),
    })`,
    "ts-pattern": `match(subject)
      .with({ type: "add$" }, ({ n$ }) => ({ count: n$ + 1 }))
      .with({ type: "up$" }, () => ({ count: 1 }))
      .with({ type: "down$" }, () => ({ count: -1 }))
      .with({ type: "step$" }, ({ step }) => ({ count: step }))
      .with({ type: "reset$" }, () => ({ count: 0 }))
      .exhaustive()`,
  },
);

const reply = repeated(
  "tsc-reply",
  "matchPattern, a nested API reply with guards",
  `{ status: 200; body$: { user: { n$: number; role: "admin" | "guest"; quota: number } | null } }
    | { status: 429 | 503; body$: { wait: number } } | { status: 404 | 500; body$: { message: string } }`,
  {
    "rusty-enum": `matchPattern(subject, {
      "{ status: 200, body$: { user: null } }": () => 1,
      "{ status: 200, body$: { user: { role: 'admin', n$ } } }": (n$) => n$ + 1,
      "{ status: 200, body$: { user: { quota } } } if": [(quota) => quota > 5, (quota) => quota],
      "{ status: 429 | 503, body$: { wait } } if": [(wait) => wait < 5, (wait) => wait],
      "{ status: 404, body$: { message } }": (message) => message.length,
      _: () => 0,
    })`,
    "ts-pattern": `match(subject)
      .with({ status: 200, body$: { user: null } }, () => 1)
      .with({ status: 200, body$: { user: { role: "admin" } } }, ({ body$ }) => body$.user.n$ + 1)
      .with({ status: 200, body$: { user: P.nonNullable } }, ({ body$ }) => body$.user.quota > 5, ({ body$ }) => body$.user.quota)
      .with({ status: P.union(429, 503) }, ({ body$ }) => body$.wait < 5, ({ body$ }) => body$.wait)
      .with({ status: 404 }, ({ body$ }) => body$.message.length)
      .otherwise(() => 0)`,
  },
);

const render = repeated(
  "tsc-render",
  "matchTag, two arms in a component",
  '{ status: "loading$" } | { status: "done$"; n$: number }',
  {
    "rusty-enum": `matchTag(subject, "status", {
      loading$: () => null, done$: ({ n$ }) => jsx("p", { children: n$ + 1 }),
    })`,
    "ts-pattern": `match(subject)
      .with({ status: "loading$" }, () => null)
      .with({ status: "done$" }, ({ n$ }) => jsx("p", { children: n$ + 1 }))
      .exhaustive()`,
  },
);

/** One exhaustive match on four times as many variants, which may take four times as long. */
function growing(name: string, call: string, keyOf: (index: number) => string): TypeWork {
  return {
    name: `tsc-growth-${name}`,
    description: `growth of ${name}, from 100 to 400 variants`,
    defaultRounds: 3,
    contenders: ["100", "400"],
    source(size) {
      const members = times(+size, (index) => `{ type: "v${index}"; n${index}: number }`);
      const arms = times(+size, (index) => `${keyOf(index)}: (one) => one.n${index},`);
      return `${imports["rusty-enum"]}
type Subject = ${members.join("\n| ")};
export const f = (subject: Subject) => ${call}, {\n${arms.join("\n")}\n});
${mistaken("subject: Subject", `return ${call}, { ${keyOf(0)}: (one) => one.n1, _: () => 0 });`)}`;
    },
  };
}

export const dataTypeWork: TypeWork[] = [
  reducer,
  reply,
  render,
  growing("matchTag", 'matchTag(subject, "type"', (index) => `v${index}`),
  growing("matchPattern", "matchPattern(subject", (index) => `"one @ { type: 'v${index}' }"`),
];
