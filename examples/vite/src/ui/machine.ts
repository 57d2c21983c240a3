import { Enum, type EnumType, match, matchPattern } from "rusty-enum";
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
  return matchPattern([state, action], {
    "(_, Clear | Type(''))": () => State.Empty(),
    "(_, Type(source))": (source) => State.Editing(source),
    "(_, Load(source)) | (Editing(source), Run)": (source) => solve(source),
    "(_, Run)": () => state,
  });
}

export function sourceOf(state: State): string {
  return matchPattern(state, {
    Empty: () => "",
    "Editing(source) | Solved(source, _) | Failed(source, _)": (source) => source,
  });
}

function solve(source: string): State {
  return match(run(source), {
    Ok: (solution) => State.Solved(source, solution),
    Err: (problem) => State.Failed(source, problem),
  });
}
