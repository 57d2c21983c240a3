import { Enum, type EnumType, matchPattern } from "rusty-enum";

type State = { Idle: null; Loading: string; Shown: string };
type Signal = { Fetch: string; Reply: [number, string]; Cancel: null };
const State = Enum<State>();
const Signal = Enum<Signal>();

// The first pattern that fits wins, and its names are the arguments.
// Delete the last arm, and the type error spells a missing pattern.
function next(state: EnumType<State>, signal: EnumType<Signal>) {
  return matchPattern([state, signal], {
    "(Idle | Shown, Fetch(url))": (url) => State.Loading(url),
    "(Loading, Reply(200, body))": (body) => State.Shown(body),
    "(Loading(url), Reply(404, _))": (url) => State.Shown(`no ${url}`),
    "(Loading, Reply | Cancel)": () => State.Idle(),
    _: () => state,
  });
}

const signals = [
  Signal.Fetch("/cat"),
  Signal.Reply(200, "a cat"),
  Signal.Cancel(),
  Signal.Fetch("/dog"),
  Signal.Reply(404, ""),
];

let state = State.Idle();
for (const signal of signals) {
  state = next(state, signal);
  console.log(signal, "→", state);
}

export const bench = () => signals.reduce(next, State.Idle());
