// Matches on plain data, which every style reads from the very same objects.
import { oneOf } from "./pattern-work.js";
import { importFrom, loop, sourcesFrom, type Work } from "./work.js";

/** The timed function's body, written by hand, with our function and with ts-pattern. */
type Bodies = Record<"plain" | "method" | "ts-pattern", string>;

function work(
  about: Required<Pick<Work, "name" | "description" | "site">>,
  bodies: Bodies,
  write: (body: string) => string,
): Work {
  const styles: Record<keyof Bodies, [imports: string, body: string]> = {
    plain: ["", bodies.plain],
    method: [`import { ${about.site} } from "rusty-enum";`, bodies.method],
    "ts-pattern": ['import { match, P } from "ts-pattern";', bodies["ts-pattern"]],
  };
  return {
    ...about,
    sources: sourcesFrom(styles, ([imports, body]) => `${imports}\n${write(body)}`),
  };
}

const reducer = work(
  { name: "data-reducer", description: "a reducer over 5 { type } actions", site: "matchTag" },
  {
    plain: `switch (action.type) {
      case "add": return { count: state.count + action.by, step: state.step };
      case "increment": return { count: state.count + state.step, step: state.step };
      case "decrement": return { count: state.count - state.step, step: state.step };
      case "setStep": return { count: state.count, step: action.step };
      case "reset": return initial;
    }`,
    method: `return matchTag(action, "type", {
      add: ({ by }) => ({ count: state.count + by, step: state.step }),
      increment: () => ({ count: state.count + state.step, step: state.step }),
      decrement: () => ({ count: state.count - state.step, step: state.step }),
      setStep: ({ step }) => ({ count: state.count, step }),
      reset: () => initial,
    });`,
    "ts-pattern": `return match(action)
      .with({ type: "add" }, (add) => ({ count: state.count + add.by, step: state.step }))
      .with({ type: "increment" }, () => ({ count: state.count + state.step, step: state.step }))
      .with({ type: "decrement" }, () => ({ count: state.count - state.step, step: state.step }))
      .with({ type: "setStep" }, (set) => ({ count: state.count, step: set.step }))
      .with({ type: "reset" }, () => initial)
      .exhaustive();`,
  },
  (body) => {
    const actions = [
      '({ type: "add", by: n })',
      '({ type: "increment" })',
      '({ type: "decrement" })',
      '({ type: "setStep", step: n })',
      '({ type: "reset" })',
    ];
    return `const initial = { count: 0, step: 1 };
function reduce(state, action) {
  ${body}
}
${loop(oneOf(actions), "states[index + 1] = reduce(states[index], input);")}
const states = Array.from({ length: batchSize + 1 }, () => initial);
export const readBack = () => states.map(({ count, step }) => count * 100 + step);`;
  },
);

const reply = work(
  { name: "data-reply", description: "a nested API reply, 6 arms, 2 guards", site: "matchPattern" },
  {
    plain: `const { status, body } = reply;
    if (status === 200) {
      const { user } = body;
      if (user === null) return 1;
      if (user.role === "admin") return user.id + 2;
      if (user.quota > budget) return user.quota * 3;
    } else if (status === 429 || status === 503) {
      if (body.wait < budget) return body.wait + 4;
    }
    return status >= 400 && status < 500 ? -status : 0;`,
    method: `return matchPattern(reply, {
      "{ status: 200, body: { user: null } }": () => 1,
      "{ status: 200, body: { user: { role: 'admin', id } } }": (id) => id + 2,
      "{ status: 200, body: { user: { quota } } } if": [(quota) => quota > budget, (quota) => quota * 3],
      "{ status: 429 | 503, body: { wait } } if": [(wait) => wait < budget, (wait) => wait + 4],
      "{ status: status @ 400..500 }": (status) => -status,
      _: () => 0,
    });`,
    // With no P.select and no P.number.between, which would only add to its work.
    "ts-pattern": `return match(reply)
      .with({ status: 200, body: { user: null } }, () => 1)
      .with({ status: 200, body: { user: { role: "admin" } } }, ({ body }) => body.user.id + 2)
      .with({ status: 200 }, ({ body }) => body.user.quota > budget, ({ body }) => body.user.quota * 3)
      .with({ status: P.union(429, 503) }, ({ body }) => body.wait < budget, ({ body }) => body.wait + 4)
      .when(({ status }) => status >= 400 && status < 500, ({ status }) => -status)
      .otherwise(() => 0);`,
  },
  (body) => {
    const user = (role: string) =>
      `({ status: 200, body: { user: { id: n, role: "${role}", quota: n } } })`;
    const replies = [
      "({ status: 200, body: { user: null } })",
      user("admin"),
      user("guest"),
      "({ status: n % 2 ? 429 : 503, body: { wait: n } })",
      '({ status: n % 2 ? 404 : 500, body: { message: "failed" } })',
    ];
    return `const budget = 50;
function weigh(reply) {
  ${body}
}
${loop(oneOf(replies), "sum += weigh(input);")}`;
  },
);

/** A component as the JSX transform writes it, with `child` between its tags. */
function component(child: string): string {
  const props = ['({ query: { status: "loading" } })', '({ query: { status: "done", count: n } })'];
  return `${importFrom("node_modules/react/cjs/react-jsx-runtime.production.js", "jsx")}
function Inbox({ query }) {
  return jsx("section", { children: ${child} });
}
${loop(oneOf(props), "elements[index] = Inbox(input);")}
const elements = Array.from({ length: batchSize });
export const readBack = () => elements.map(({ props }) => props.children.props.children ?? -1);`;
}

const spinner = 'jsx("progress", {})';
const renderedBy = (method: string): Bodies => ({
  plain: `query.status === "loading" ? ${spinner} : jsx("p", { children: query.count })`,
  method,
  "ts-pattern": `match(query)
    .with({ status: "loading" }, () => ${spinner})
    .with({ status: "done" }, (done) => jsx("p", { children: done.count }))
    .exhaustive()`,
});

const render = work(
  { name: "data-render", description: "two arms in a React component", site: "matchTag" },
  renderedBy(`matchTag(query, "status", {
    loading: () => ${spinner},
    done: ({ count }) => jsx("p", { children: count }),
  })`),
  component,
);

const renderFields = work(
  { name: "data-render-fields", description: "the same, as patterns", site: "matchPattern" },
  renderedBy(`matchPattern(query, {
    "{ status: 'loading' }": () => ${spinner},
    "{ status: 'done', count }": (count) => jsx("p", { children: count }),
  })`),
  component,
);

export const dataWork: Work[] = [reducer, reply, render, renderFields];
