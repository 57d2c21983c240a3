import { Enum, type EnumType, match } from "rusty-enum";

interface Job {
  Idle: null;
  Span: [number, number];
}
export const Job = Enum<Job>();

export const imported = (job: EnumType<Job>): string =>
  match(job, {
    Idle: () => "idle",
    Span: (from: number, to: number) => `é ${(to - from).toFixed(1)}`,
  });

export function method(job: EnumType<Job>): string {
  return job.match({
    Idle: () => "idle",
    Span(from, to) {
      return (to + from).toPrecision(2);
    },
  });
}
