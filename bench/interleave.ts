import type { Samples } from "./results.js";

/** Measures each contender once per turn, one at a time, in an order that changes every turn. */
export async function interleave<Name extends string>(
  names: readonly Name[],
  turns: number,
  measure: (name: Name) => number | Promise<number>,
  samples: Samples = {},
): Promise<Samples> {
  for (const name of names) samples[name] ??= [];
  for (let turn = 0; turn < turns; turn++) {
    const order = turn % 2 === 0 ? names : names.toReversed();
    for (const name of order) samples[name]?.push(await measure(name));
  }
  return samples;
}
