import { Enum, type EnumType, Option } from "rusty-enum";

export interface Status {
  OnSale: [seatsLeft: number, price: number];
  Announced: { opens: string };
  SoldOut: null;
}
const Status = Enum<Status>();

export interface Show {
  title: string;
  status: EnumType<Status>;
}

export const shows: Show[] = [
  { title: "The Tempest", status: Status.OnSale(4, 30) },
  { title: "The Seagull", status: Status.Announced({ opens: "1 March" }) },
  { title: "Antigone", status: Status.SoldOut() },
];

export function findShow(title: string): EnumType<Option<Show>> {
  return Option.fromNullable(shows.find((show) => show.title === title));
}
