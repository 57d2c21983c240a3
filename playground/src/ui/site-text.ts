import type { Site } from "../compile/result.ts";

export function asSentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function siteLabel({ compiled, guarded }: Site): string {
  if (!compiled) return "left alone";
  return guarded ? "compiled, guarded" : "compiled";
}

const earlyReturns = "No generator is made. Each yield* is a test and an early return.";

const outcomes: Partial<Record<Site["kind"], string>> = {
  "Result.gen": earlyReturns,
  "Option.gen": earlyReturns,
  matchPattern: "The patterns become tests, with the arms inlined.",
};

export function siteExplanation({ kind, compiled, guarded, message, remedy }: Site): string {
  if (!compiled) return asSentence(`${message}. To change that, ${remedy}.`);
  if (guarded) return "Our values take the inlined arms. Anything else gets the original call.";
  return outcomes[kind] ?? "The arms are inlined where the call was.";
}
