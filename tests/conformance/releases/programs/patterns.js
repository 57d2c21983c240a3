import { Enum, Err, matchPattern, None, Ok, Some } from "rusty-enum";

const Job = Enum();
const plain = { _variant: "Ok", _data: { _variant: "Some", _data: 7 } };

function read(value) {
  return matchPattern(value, {
    "Ok(Some(0 | 1))": () => "small",
    "Ok(Some(n))": (n) => n,
    "Err(Span(from, to))": (from, to) => to - from,
    "(None, 'a')": () => "pair",
    null: () => "null",
  });
}

for (const value of [Ok(Some(1)), Ok(Some(5)), Err(Job.Span(1, 3)), [None(), "a"], null, plain, Ok(None()), 3]) {
  attempt(() => read(value));
}
