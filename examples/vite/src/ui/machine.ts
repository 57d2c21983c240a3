import { Enum, type EnumType, match } from "rusty-enum";
import type { Problem } from "../language/problem.js";
import { run, type Solution } from "../language/run.js";

interface StateSchema {
  Empty: null;
  Editing: string;
  Solved: [source: string, solution: Solution];
  Failed: [source: string, problem: Problem];
}

export type State = EnumType<StateSchema>;
export const State = Enum<StateSchema>();

interface ActionSchema {
  Type: string;
  Load: string;
  Run: null;
  Clear: null;
}

export type Action = EnumType<ActionSchema>;
export const Action = Enum<ActionSchema>();

export function next(state: State, action: Action): State {
  return match(action, {
    Type: (source) => (source === "" ? State.Empty() : State.Editing(source)),
    Load: (source) => solve(source),
    Run: () => state.match({ Editing: (source) => solve(source), _: () => state }),
    Clear: () => State.Empty(),
  });
}

export function sourceOf(state: State): string {
  return match(state, {
    Empty: () => "",
    Editing: (source) => source,
    Solved: (source) => source,
    Failed: (source) => source,
  });
}

function solve(source: string): State {
  return match(run(source), {
    Ok: (solution) => State.Solved(source, solution),
    Err: (problem) => State.Failed(source, problem),
  });
}
