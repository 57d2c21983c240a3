"use client";

import { type ReactNode, type SubmitEvent, useState } from "react";
import { Enum, type EnumType, match, type Plain } from "rusty-enum";
import type { Quote, Refusal } from "../lib/quote";
import { requestQuote } from "./actions";

interface Step {
  Choosing: null;
  Asking: null;
  Quoted: Quote;
  Refused: string;
}
const Step = Enum<Step>();

// `match(value, …)` takes the plain form as it arrives from the server.
function explain(refusal: Plain<EnumType<Refusal>>): string {
  return match(refusal, {
    UnknownShow: (title) => `We are not showing ${title}.`,
    BadCount: () => "Ask for one seat or more.",
    NotYetOpen: ({ opens }) => `Sales open on ${opens}.`,
    TooFewSeats: (wanted, left) => `You asked for ${wanted}, and ${left} are left.`,
  });
}

function describe(step: EnumType<Step>): string {
  return step.match({
    Choosing: () => "Choose a show.",
    Asking: () => "Asking the box office…",
    Quoted: ({ seats, total }) => `Total for ${seats}: €${total}.`,
    Refused: (reason) => reason,
  });
}

export function QuoteForm({ titles }: { titles: string[] }): ReactNode {
  const [step, setStep] = useState(Step.Choosing());

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    setStep(Step.Asking());
    try {
      const result = await requestQuote(String(form.get("title")), Number(form.get("seats")));
      match(result, {
        Ok: (quote) => setStep(Step.Quoted(quote)),
        Err: (refusal) => setStep(Step.Refused(explain(refusal))),
      });
    } catch {
      setStep(Step.Refused("The box office did not answer. Try again."));
    }
  }

  return (
    <form onSubmit={submit}>
      <label>
        Show
        <select name="title">
          {titles.map((title) => (
            <option key={title}>{title}</option>
          ))}
        </select>
      </label>
      <label>
        Seats
        <input name="seats" type="number" defaultValue={2} />
      </label>
      <button type="submit" disabled={step.isAsking()}>
        Get a quote
      </button>
      <output>{describe(step)}</output>
    </form>
  );
}
