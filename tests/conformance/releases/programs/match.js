import { Enum, ifLet, match } from "rusty-enum";

const Job = Enum();
const jobs = [Job.Idle(), Job.Log("x"), Job.Span(1, 2), Job.Row(1, 2, 3, 4, 5), Job.Other()];
const plain = { _variant: "Span", _data: [3, 4], _arity: 2 };
const foreign = { match: (arms) => Object.keys(arms) };

function byFunction(job) {
  return match(job, {
    Idle: () => "idle",
    Log: (text) => text,
    Span: (from, to) => to - from,
    Row: (a, b, c, d, e) => [a, b, c, d, e],
  });
}

function byMethod(job) {
  return job.match({ Idle: () => "idle", Span: (...ends) => ends, Row: (a, b, c, d) => [a, b, c, d] });
}

for (const job of [...jobs, plain, foreign, null]) {
  attempt(() => byFunction(job));
  attempt(() => byMethod(job));
  attempt(() => ifLet(job, "Span", (span) => span));
}
