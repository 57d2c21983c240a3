import type { Site } from "../compile/result.ts";

export function siteLabel({ compiled, guarded, reason }: Site): string {
  if (!compiled) return `left alone: ${reason}`;
  return guarded ? "compiled, guarded" : "compiled";
}

export function siteExplanation({ compiled, guarded, message }: Site): string {
  if (!compiled) return message ?? "";
  return guarded
    ? "Our values take the inlined arms. Anything else gets the original call."
    : "The arms are inlined where the call was.";
}
