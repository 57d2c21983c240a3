import { Err, Ok } from "rusty-enum";

interface Outcome {
  match(arms: {
    Ok: (value: number) => string;
    Err: (reason: string) => string;
  }): string;
}

// The compiler cannot know what outcome is. Our values enter the
// switch, and anything else gets the call as it was written.
// Set methods to "assume" to see why the guard is there.
function report(outcome: Outcome) {
  return outcome.match({
    Ok: (value) => `got ${value}`,
    Err: (reason) => `failed: ${reason}`,
  });
}

// Another library's result type, with a .match of its own.
const theirs: Outcome = {
  match: (arms) => `${arms.Ok(7)}, through their match`,
};

const outcomes: Outcome[] = [Ok(42), Err("timed out"), theirs];

for (const outcome of outcomes) console.log(report(outcome));

// A string's match is no site at all.
console.log("version 1.2".match(/\d\.\d/)?.[0]);

export const bench = () => outcomes.map(report);
