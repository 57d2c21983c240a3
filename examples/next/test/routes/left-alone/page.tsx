import { match, matchPattern, Some } from "rusty-enum";

const fallback = { _: () => "nothing" };

export default function Page() {
  return <main>{match(Some("spread arms"), { Some: (text) => text, ...fallback })}</main>;
}

export const generateMetadata = () => ({
  title: matchPattern(Some(1), { "Some(n)": (n) => `${n}`, "Some(1)": () => "", _: () => "" }),
});
