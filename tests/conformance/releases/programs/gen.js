import { Err, None, Ok, Option, Result, Some } from "rusty-enum";

const counter = { by: 10, add(n) { return this.by + n; } };

function* helper(step) {
  return (yield* step) * 2;
}

function sum(step) {
  return Result.gen(function* () {
    const first = yield* step;
    const record = { [log("key")]: yield* helper(step) };
    return Ok([counter.add(yield* Ok(first)), record]);
  });
}

function maybe(step) {
  return Option.gen(function* () {
    return Some((yield* step) + 1);
  });
}

function passOn(step) {
  return Result.gen(function* () {
    yield* Ok();
    return step;
  });
}

function later(step) {
  return Result.gen(async function* () {
    const first = yield* Result.async(step);
    return Ok(first + (yield* step));
  });
}

for (const step of [Ok(1), Err("no"), Some(1), None()]) {
  attempt(() => sum(step));
  attempt(() => maybe(step));
  attempt(() => passOn(step));
}
await attempt(() => later(Ok(1)));
await attempt(() => later(Err("no")));
