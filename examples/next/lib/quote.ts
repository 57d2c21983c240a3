import { Enum, type EnumType, Err, match, Ok, type Result } from "rusty-enum";
import { findShow, type Show } from "./shows";

export interface Quote {
  seats: number;
  total: number;
}

export interface Refusal {
  UnknownShow: string;
  BadCount: null;
  NotYetOpen: { opens: string };
  TooFewSeats: [wanted: number, left: number];
}
const Refusal = Enum<Refusal>();

export type QuoteResult = EnumType<Result<Quote, EnumType<Refusal>>>;

function priceSeats(show: Show, seats: number): QuoteResult {
  return match(show.status, {
    OnSale: (left, price) =>
      seats <= left ? Ok({ seats, total: seats * price }) : Err(Refusal.TooFewSeats(seats, left)),
    Announced: ({ opens }) => Err(Refusal.NotYetOpen({ opens })),
    SoldOut: () => Err(Refusal.TooFewSeats(seats, 0)),
  });
}

export function quote(title: string, seats: number): QuoteResult {
  if (!Number.isInteger(seats) || seats < 1) return Err(Refusal.BadCount());
  return findShow(title)
    .okOr(Refusal.UnknownShow(title))
    .andThen((show) => priceSeats(show, seats));
}
