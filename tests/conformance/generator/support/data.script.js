// The globals that `matchPattern` and `matchTag` are tried on.
{
  const { Enum, Err, Ok, Some } = require("rusty-enum");
  const leaves = [1, 0, "a", -2.5, 2, null, undefined, true, [], Object.create(Made.prototype)];
  const parts = [...leaves, Enum().C(), A(1), B(0, "a"), { a: 1 }];
  const part = (n) => parts[n % parts.length];
  const samples = {
    literal: part,
    enum: (n) => (n % 2 ? A(part(n >> 1)) : B(part(n >> 1), part(n))),
    outcome: (n) => [Ok, Ok, Err, Some][n % 4](part(n)),
    pair: (n) => [part(n), part(n % 3)],
    list: (n) => [part(n), part(n % 3), part(n + 1)].slice(0, n % 4),
    record: (n) => ({ type: part(n % 3), a: part(n), ...(n % 5 > 0 && { b: part(n >> 1) }) }),
  };

  let last = {};
  let isSweeping = false;

  Object.assign(globalThis, {
    Role: { A: "a", One: 1, Inner: { Zero: 0, List: Array } },
    /** Each read of its tag shows. */
    tagged: (tag) => ({
      label: "tagged",
      get type() {
        return see("type", tag);
      },
    }),
    /** A list or an object that `disturb` can reach. */
    held(value) {
      last = value;
      return see(value);
    },
    /** Tries a site on many values of one shape. A sweep inside it gets only one. */
    sweep(shape, site) {
      const length = isSweeping ? 1 : parts.length;
      const wasSweeping = isSweeping;
      isSweeping = true;
      for (let n = 0; n < length; n++) {
        try {
          see(site(samples[shape](n)));
        } catch (error) {
          see(error);
        }
      }
      isSweeping = wasSweeping;
      return A(0);
    },
    /** A guard that changes the subject, and fails. */
    disturb(...values) {
      see("disturb", ...values);
      if (Array.isArray(last)) last.reverse().push(1);
      else Object.assign(last, { type: "a", a: last.b, b: last.a });
      last = {};
      return false;
    },
  });
}
