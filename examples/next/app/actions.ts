"use server";

import { type Plain, toPlain } from "rusty-enum";
import { type QuoteResult, quote } from "../lib/quote";

export async function requestQuote(title: string, seats: number): Promise<Plain<QuoteResult>> {
  // React sends plain data only. `toPlain` is deep, so it also converts the Refusal inside an Err.
  return toPlain(quote(title, seats));
}
