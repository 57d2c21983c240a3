import type { ReactNode } from "react";
import { type Show, shows } from "../lib/shows";
import { QuoteForm } from "./quote-form";

// A server component. This file imports nothing from the runtime, so its switch is guarded.
function Availability({ show }: { show: Show }): ReactNode {
  return show.status.match({
    OnSale: (seatsLeft, price) => <strong>{`${seatsLeft} seats at €${price}`}</strong>,
    Announced: ({ opens }) => <span>On sale from {opens}</span>,
    SoldOut: () => <em>Sold out</em>,
  });
}

export default function Page(): ReactNode {
  return (
    <main>
      <h1>Box office</h1>
      <ul>
        {shows.map((show) => (
          <li key={show.title}>
            {show.title} <Availability show={show} />
          </li>
        ))}
      </ul>
      <QuoteForm titles={shows.map((show) => show.title)} />
    </main>
  );
}
