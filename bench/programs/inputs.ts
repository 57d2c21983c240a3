// Bundled into every program, so that all contenders see the same data.

export const batchSize = 1024;

/**
 * 16,384 inputs in a fixed pseudo-random order, too many for a branch predictor to learn.
 * `make` gets a choice below `choices` and a small integer.
 */
export function shuffled<T>(choices: number, make: (choice: number, n: number) => T): T[][] {
  let state = 1;
  const below = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    // `| 0` keeps the result a small integer, which engines store unboxed.
    return ((state / 2 ** 32) * limit) | 0;
  };
  return Array.from({ length: 16 }, () =>
    Array.from({ length: batchSize }, () => make(below(choices), below(100))),
  );
}
