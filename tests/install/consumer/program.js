import { Enum, Err, ifLet, match, Ok } from "rusty-enum";

const Job = Enum();

const describe = (job) =>
  match(job, {
    Idle: () => "idle",
    Span: (from, to) => `${to - from} ms`,
    _: () => ifLet(job, "Log", (text) => `log: ${text}`),
  });

const settle = (result) => result.match({ Ok: (n) => n * 2, Err: (why) => `failed: ${why}` });

// An arm that was compiled has no stack frame of its own.
const stacks = (value) => [
  match(value, { Probe: () => new Error().stack }),
  value.match({ Probe: () => new Error().stack }),
];

console.log(
  JSON.stringify({
    jobs: [Job.Idle(), Job.Span(2, 5), Job.Log("x")].map(describe),
    results: [Ok(2), Err("late")].map(settle),
    arms: stacks(Job.Probe()).map((stack) => (stack.includes("Probe") ? "called" : "inline")),
  }),
);
