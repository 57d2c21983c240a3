// The app without a page, for the terminal.
import { explain, showValue } from "./language/describe.js";
import { run } from "./language/run.js";

export { Action, next, State } from "./ui/machine.js";
export { view } from "./ui/view.js";

export function answer(source: string): string {
  return run(source).match({
    Ok: ({ value }) => showValue(value),
    Err: (problem) => `error: ${explain(problem).message}`,
  });
}
