import { matchPattern, None, type OptionValue, Some } from "rusty-enum";

// The first pattern that fits wins, so the third arm can never run.
// The compilers always warn of that. Move it up to mend it.
function describe(count: OptionValue<number>) {
  return matchPattern(count, {
    None: () => "unknown",
    "Some(n)": (n) => `${n} left`,
    "Some(0)": () => "sold out",
  });
}

const counts = [Some(3), Some(0), None<number>()];

for (const count of counts) console.log(describe(count));

export const bench = () => counts.map(describe);
