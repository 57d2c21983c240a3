import { Enum, ifLet, match } from "rusty-enum";
const Job = Enum();
const jobs = [Job.Idle(), Job.Log("x"), Job.Span(1, 2), Job.Row(1, 2, 3, 4, 5), Job.Other()];
const plain = {
  _variant: "Span",
  _data: [3, 4],
  _arity: 2
};
const foreign = {
  match: arms => Object.keys(arms)
};
function byFunction(job) {
  const _job = match.open(job);
  switch (_job._variant) {
    case "Idle":
      return "idle";
    case "Log":
      {
        const text = _job.$0;
        return text;
      }
    case "Span":
      {
        const from = _job.$0;
        const to = _job.$1;
        return to - from;
      }
    case "Row":
      {
        const [a, b, c, d, e] = _job.$args;
        return [a, b, c, d, e];
      }
    default:
      return _job.$unmatched("Idle", "Log", "Span", "Row");
  }
}
function byMethod(job) {
  if (job != null && job.$enum === 1 && typeof job.$unmatched === "function") {
    switch (job._variant) {
      case "Idle":
        return "idle";
      case "Span":
        {
          const [...ends] = job.$args;
          return ends;
        }
      case "Row":
        {
          const a = job.$0;
          const b = job.$1;
          const c = job.$2;
          const d = job.$3;
          return [a, b, c, d];
        }
    }
  }
  return job["match"]({
    Idle: () => "idle",
    Span: (...ends) => ends,
    Row: (a, b, c, d) => [a, b, c, d]
  });
}
for (const job of [...jobs, plain, foreign, null]) {
  attempt(() => byFunction(job));
  attempt(() => byMethod(job));
  attempt(() => {
    const _job2 = ifLet.open(job);
    switch (_job2._variant) {
      case "Span":
        {
          const span = _job2._data;
          return span;
        }
      default:
        return null;
    }
  });
}