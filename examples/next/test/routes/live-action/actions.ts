"use server";

import { Ok } from "rusty-enum";

// The mistake under test, in both directions: no `toPlain`.
export async function returnLive() {
  return Ok(1);
}

export async function describeArgument(value: unknown) {
  return Array.isArray(value) ? "an array" : JSON.stringify(value);
}
