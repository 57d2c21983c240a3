import type { Site } from "../compile/result.ts";

export function siteLabel({ compiled, guarded, reason }: Site): string {
  if (!compiled) return `left alone: ${reason}`;
  return guarded ? "compiled, guarded" : "compiled";
}

const earlyReturns = "No generator is made. Each yield* is a test and an early return.";

const outcomes: Partial<Record<Site["kind"], string>> = {
  "Result.gen": earlyReturns,
  "Option.gen": earlyReturns,
  matchPattern: "The patterns are one tree of tests, with the arms inlined.",
};

export function siteExplanation({ kind, compiled, guarded, message }: Site): string {
  if (!compiled) return message ?? "";
  if (guarded) return "Our values take the inlined arms. Anything else gets the original call.";
  return outcomes[kind] ?? "The arms are inlined where the call was.";
}
