import { match, Some } from "rusty-enum";

const fallback = { _: () => "nothing" };

export default function Page() {
  return <main>{match(Some("spread arms"), { Some: (text) => text, ...fallback })}</main>;
}
