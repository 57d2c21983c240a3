import { Err, Ok, Result } from "rusty-enum";

// yield* is Rust's ? operator: the first Err ends the block.
// Click a statement to see what it became.
function countPorts(first: string, last: string) {
  return Result.gen(function* () {
    const low = yield* parsePort(first);
    const high = yield* parsePort(last);
    if (high < low) return Err("the range runs backwards");
    return Ok(high - low + 1);
  });
}

function parsePort(text: string) {
  const port = Number(text);
  return Number.isInteger(port) ? Ok(port) : Err(`${text} is no port`);
}

const ranges = [
  ["3000", "3009"],
  ["3000", "many"],
  ["443", "80"],
] as const;

for (const [first, last] of ranges) {
  console.log(`${first} to ${last}:`, countPorts(first, last));
}

export const bench = () =>
  ranges.map(([first, last]) => countPorts(first, last));
