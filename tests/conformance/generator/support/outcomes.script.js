// The globals that the bodies of gens use.
{
  const { Err, None, Ok, Some } = require("rusty-enum");

  const fallible = (succeed, fail) => (value) => {
    const number = count();
    const made = number % 4 === 3 ? fail(value) : succeed(value);
    return see(value, labelled(made, `${made._variant}@${number}`));
  };

  const helpers = {
    *tidy(step, value) {
      try {
        return see("helper", yield* step(value));
      } catch (error) {
        return see("helper catches", error);
      } finally {
        see("helper ends");
      }
    },
    /** It can fail again while it is being closed. */
    *stubborn(step, value) {
      try {
        return yield* step(value);
      } finally {
        see("helper ends", yield* step(value));
      }
    },
    /** It forgets the star, and gets the error itself. */
    *careless(step, value) {
      try {
        yield step(value);
      } catch (error) {
        if (flip(error)) throw error;
      }
      return value;
    },
  };

  const asyncHelpers = {};
  for (const [name, helper] of Object.entries(helpers)) {
    asyncHelpers[name] = async function* (step, value) {
      try {
        return yield* helper(step, await value);
      } finally {
        see("async helper ends", await later(name));
      }
    };
  }

  Object.assign(globalThis, {
    result: fallible(Ok, Err),
    option: fallible(Some, () => None()),
    helpers,
    asyncHelpers,
    later: async (value) => await value,
    refusal: (value) => Promise.reject(value),
    started: (promise) => see("started", typeof promise?.andThen, promise),
    /** An iterable that is no generator, and shows how it is driven. */
    watched: (inner) => ({
      label: "watched",
      [Symbol.iterator]() {
        const iterator = helpers.tidy(() => inner);
        const method = (name) => (value) => iterator[name](see(name, value));
        return { next: method("next"), return: method("return"), throw: method("throw") };
      },
    }),
  });
}
