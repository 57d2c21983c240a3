// The globals that generated programs use. Each logs, so that order and count show in the result.
{
  const { Enum, isEnum } = require("rusty-enum");
  const { A, B, C } = Enum();
  const variables = ["x", "y", "_x", "_y", "_x2", "_value", "_result", "_o", "_p", "_match"];

  const pool = [C(), C()];
  for (let n = 0; n < 5; n++) pool.push(n % 2 ? B(pool[n + 1], pool[n]) : A(pool[n + 1]));
  pool.push(B(pool[6], pool[4]));
  const pooled = (n) => pool[(n * 3 + state.round * 5 + 2) % pool.length];

  // Source text and the engine's error texts may differ after compiling.
  Function.prototype.toString = () => "a function";
  Error.prototype.toString = () => "an error";

  let state;
  const note = (...words) => {
    state.lastTick = state.tick;
    log(`@${state.isSequential ? 0 : state.tick}`, ...words);
  };

  function describe(value, depth = 0) {
    if (pool.includes(value)) return `${value._variant}#${pool.indexOf(value)}`;
    if (state.labels.has(value)) return state.labels.get(value);
    // SWC and esbuild by themselves number a function whose name shadows another.
    if (typeof value === "function") return `<function ${value.name.replace(/\d+$/, "")}>`;
    if (Object(value) !== value || value instanceof Error) return value;
    if (value === globalThis || depth > 2) return "an object";
    if (value.label) return value.label;
    if (value instanceof Promise || value.next) return follow(value);
    return Object.entries(value).map(([name, item]) => [name, describe(item, depth + 1)]);
  }

  /** Runs a promise or a generator to its end, once. */
  function follow(value) {
    if (state.isSequential && value instanceof Promise) return "a promise";
    if (state.followed.has(value)) return "seen before";
    state.followed.add(value);
    const failed = (error) => note("fails", describe(error));
    const advance = (step) => {
      note("step", describe(step.value));
      if (!step.done) resume();
    };
    const resume = () => {
      try {
        const step = value.next(pooled(state.count++));
        step instanceof Promise ? step.then(advance, failed) : advance(step);
      } catch (error) {
        failed(error);
      }
    };
    if (value.next) resume();
    else value.then((result) => note("resolves", describe(result)), failed);
    return "started";
  }

  const see = (...values) => {
    note("see", ...values.map((value) => describe(value)));
    return values.at(-1);
  };

  function makeCallees() {
    const id = state.count++;
    globalThis.f = (...values) => see(`f${id}`, ...values);
    globalThis.o = {
      label: `o${id}`,
      get p() {
        return see(`o${id}.p`, pooled(state.count++));
      },
      set p(value) {
        see(`o${id}.p =`, value);
      },
      m(...values) {
        return see(`o${id}.m`, this, ...values);
      },
    };
  }

  const call = (callee, value) =>
    typeof callee === "function" && state.fuel-- > 0 ? see(callee(value)) : value;

  function reset(round, isSequential = false) {
    state = { round, isSequential, count: round, fuel: 24, tick: 0, lastTick: 0, kept: [] };
    Object.assign(state, { followed: new Set(), labels: new Map() });
    for (const [index, name] of variables.entries()) globalThis[name] = pooled(index + 3);
    makeCallees();
  }

  function attempt(run) {
    try {
      note("gives", describe(run()));
    } catch (error) {
      note("throws", describe(error));
    }
  }

  /** Counts microtasks until the program is quiet, so that an extra `await` shows. */
  async function finish() {
    for (const closure of state.kept) attempt(() => call(closure, pooled(1)));
    while (state.tick++ < state.lastTick + 16) await null;
    note("globals", variables.map((name) => describe(globalThis[name])).join());
  }

  let programs = Promise.resolve();

  function inRounds(run) {
    programs = programs.then(async () => {
      log("program");
      for (const round of [0, 1, 2]) {
        if (round > 0) log("run");
        await run(round);
      }
    });
  }

  const start = (main) => main.call({ label: "this" }, pooled(0), pooled(1), pooled(2));

  // Each read shows, so a compiler may not take it for a variable.
  Object.defineProperty(globalThis, "job", { get: () => see("job", pooled(state.count++)) });

  Object.assign(globalThis, {
    A,
    B,
    see,
    call,
    v: (n) => see(`v${n}`, pooled(n)),
    flip: (...values) => see(...values, state.count++ % 2 === 0),
    again: (...values) => see(...values, state.fuel-- > 0 && state.count++ % 3 !== 2),
    key: (value) => see(value, "p"),
    anEnum: (value) => (value?.$enum === 1 ? value : see(value, pooled(state.count++))),
    plain: (value) => (isEnum(value) ? { ...value } : value),
    count: () => state.count++,
    /** The log shows the value by this name from now on, which tells it from a copy. */
    labelled(value, label) {
      state.labels.set(value, label);
      return value;
    },
    loud: (value) => ({ label: "loud", toString: () => see("toString", value, "p") }),
    h: (tag, props, ...children) => see("h", tag, props, ...children, pooled(state.count++)),
    decorator(value) {
      see("decorator", value);
      return (_, key) => void see("decorates", key);
    },
    Made: function Made(...values) {
      see("new", ...values);
    },
    swap() {
      makeCallees();
      return pooled(0);
    },
    keep(closure) {
      state.kept.push(closure);
      return pooled(state.count++);
    },
    *items(value) {
      try {
        yield* state.fuel-- > 0 ? [value, pooled(state.count++)] : [];
      } finally {
        see("closed", globalThis.x, globalThis.y);
      }
    },
    foreign: (value) => ({
      label: "foreign",
      match(arms) {
        see("foreign", this, Object.keys(arms).join());
        return Object.values(arms)[0]?.(value, pooled(2));
      },
    }),
    vouch(value) {
      if (value?.$enum !== 1) log("not ours");
      return value;
    },
    topLevel() {
      log("program");
      reset(0);
      programs.then(finish);
    },
    program: (main) =>
      inRounds((round) => {
        reset(round);
        attempt(() => start(main));
        return finish();
      }),
    /** One thing happens at a time, and microtasks are not counted. */
    sequentialProgram: (main) =>
      inRounds(async (round) => {
        reset(round, true);
        await start(main).then(
          (value) => note("gives", describe(value)),
          (error) => note("throws", describe(error)),
        );
        return finish();
      }),
  });
}
