// The globals that `matchPattern` and `matchTag` are tried on.
{
  let last = {};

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
