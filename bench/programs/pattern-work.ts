import { type Dialect, dialects, type Schema, schema } from "./dialects.js";
import { loop, type Work } from "./work.js";

/** The body of the timed function, in each way of writing it. */
type Bodies = Record<"plain" | "by-hand" | "method" | "ts-pattern", (dialect: Dialect) => string>;

const patternDialects: Record<keyof Bodies, Dialect> = {
  plain: dialects.plain,
  "by-hand": dialects.method,
  method: { ...dialects.method, imports: 'import { Enum, matchPattern } from "rusty-enum";' },
  "ts-pattern": { ...dialects["ts-pattern"], imports: 'import { match, P } from "ts-pattern";' },
};

function sources(
  schemas: Schema[],
  bodies: Bodies,
  write: (dialect: Dialect, body: string) => string,
): Work["sources"] {
  const programs = Object.entries(patternDialects).map(([style, dialect]) => {
    const body = bodies[style as keyof Bodies](dialect);
    return [
      style,
      [dialect.imports, ...schemas.map(dialect.declare), write(dialect, body)].join("\n"),
    ];
  });
  return Object.fromEntries(programs);
}

export function oneOf(values: string[]): string {
  return `shuffled(${values.length}, (choice, n) => [${values.map((value) => `() => ${value}`)}][choice]())`;
}

const State = schema("State", { Idle: "", Loading: "id", Loaded: "id size", Failed: "code" });
const Event = schema("Event", { Fetch: "id", Done: "size", Fail: "code", Cancel: "" });

/** `tag` and `read` are all that differs between plain objects and our values. */
function reducerSwitches(tag: string, read: (field: string) => string): Bodies["plain"] {
  return ({ make }) => `switch (state.${tag}) {
    case "Loading":
      switch (event.${tag}) {
        case "Done": return ${make(State, "Loaded", `state.${read("id")}`, `event.${read("size")}`)};
        case "Fail": return event.${read("code")} === 404 ? ${make(State, "Idle")} : ${make(State, "Failed", `event.${read("code")}`)};
        case "Cancel": return ${make(State, "Idle")};
        default: return state;
      }
    case "Idle":
    case "Loaded":
    case "Failed":
      return event.${tag} === "Fetch" ? ${make(State, "Loading", `event.${read("id")}`)} : state;
  }`;
}

const reducerBodies: Bodies = {
  plain: reducerSwitches("type", (field) => field),
  "by-hand": reducerSwitches("_variant", () => "_data"),
  method: () => `return matchPattern([state, event], {
    "(Loading(id), Done(size))": (id, size) => State.Loaded(id, size),
    "(Loading, Fail(404) | Cancel)": () => State.Idle(),
    "(Loading, Fail(code))": (code) => State.Failed(code),
    "(Idle | Loaded | Failed, Fetch(id))": (id) => State.Loading(id),
    _: () => state,
  });`,
  "ts-pattern": () => `return match([state, event])
    .with([{ type: "Loading" }, { type: "Done" }], ([{ id }, { size }]) => ({ type: "Loaded", id, size }))
    .with([{ type: "Loading" }, P.union({ type: "Fail", code: 404 }, { type: "Cancel" })], () => ({ type: "Idle" }))
    .with([{ type: "Loading" }, { type: "Fail" }], ([, { code }]) => ({ type: "Failed", code }))
    .with([{ type: P.union("Idle", "Loaded", "Failed") }, { type: "Fetch" }], ([, { id }]) => ({ type: "Loading", id }))
    .otherwise(() => state);`,
};

const reducer: Work = {
  name: "pattern-reducer",
  description: "a reducer over 4 states and 4 events; by hand, nested switches",
  site: "matchPattern",
  sources: sources([State, Event], reducerBodies, ({ make, match }, body) => {
    const fetch = make(Event, "Fetch", "n");
    // Only Fetch leaves three of the states, so it comes as often as the others together.
    const events = [
      ...[fetch, fetch, fetch],
      make(Event, "Done", "n"),
      make(Event, "Fail", "n % 2 ? 404 : 500 + n"),
      make(Event, "Cancel"),
    ];
    const weights = {
      Idle: "0",
      Loading: "1 + $.id",
      Loaded: "200 + $.id * $.size",
      Failed: "-$.code",
    };
    return `function reduce(state, event) {
  ${body}
}
const idle = ${make(State, "Idle")};
${loop(oneOf(events), "states[index + 1] = reduce(states[index], input);")}
const states = Array.from({ length: batchSize + 1 }, () => idle);
export const readBack = () => states.map((state) => {\n${match(State, "state", weights)}\n});`;
  }),
};

const Outcome = schema("Outcome", { Ok: "value", Err: "error" });
const Maybe = schema("Maybe", { Some: "value", None: "" });
const Failure = schema("Failure", { NotFound: "", Http: "status tries", Timeout: "after" });

const nestedBodies: Bodies = {
  plain: () => `switch (found.type) {
    case "Ok": return found.value.type === "Some" ? found.value.value + 1 : 0;
    case "Err": {
      const { error } = found;
      switch (error.type) {
        case "NotFound": return 0;
        case "Http": return error.status === 404 ? -1 : error.status + error.tries;
        case "Timeout": return error.after * 2;
      }
    }
  }`,
  "by-hand": () => `switch (found._variant) {
    case "Ok": return found._data._variant === "Some" ? found._data._data + 1 : 0;
    case "Err": {
      const error = found._data;
      switch (error._variant) {
        case "NotFound": return 0;
        case "Http": return error._data[0] === 404 ? -1 : error._data[0] + error._data[1];
        case "Timeout": return error._data * 2;
      }
    }
  }`,
  method: () => `return matchPattern(found, {
    "Ok(Some(n))": (n) => n + 1,
    "Ok(None) | Err(NotFound)": () => 0,
    "Err(Http(404, _))": () => -1,
    "Err(Http(status, tries))": (status, tries) => status + tries,
    "Err(Timeout(after))": (after) => after * 2,
  });`,
  "ts-pattern": () => `return match(found)
    .with({ type: "Ok", value: { type: "Some" } }, ({ value }) => value.value + 1)
    .with({ type: "Ok", value: { type: "None" } }, { type: "Err", error: { type: "NotFound" } }, () => 0)
    .with({ type: "Err", error: { type: "Http", status: 404 } }, () => -1)
    .with({ type: "Err", error: { type: "Http" } }, ({ error }) => error.status + error.tries)
    .with({ type: "Err", error: { type: "Timeout" } }, ({ error }) => error.after * 2)
    .exhaustive();`,
};

const nested: Work = {
  name: "pattern-result",
  description: "a Result of an Option or of 3 errors; by hand, nested switches",
  site: "matchPattern",
  sources: sources([Outcome, Maybe, Failure], nestedBodies, ({ make }, body) => {
    const values = [
      make(Outcome, "Ok", make(Maybe, "Some", "n")),
      make(Outcome, "Ok", make(Maybe, "None")),
      make(Outcome, "Err", make(Failure, "NotFound")),
      make(Outcome, "Err", make(Failure, "Http", "n % 2 ? 404 : 500", "n")),
      make(Outcome, "Err", make(Failure, "Timeout", "n")),
    ];
    return `function weigh(found) {
  ${body}
}
${loop(oneOf(values), "sum += weigh(input);")}`;
  }),
};

export const patternWork: Work[] = [reducer, nested];
