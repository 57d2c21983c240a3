import type { CompileError, Span } from "../compile/result.ts";
import type { TypeProblem } from "../typescript/checker.ts";
import { button, byId, count, element, fill } from "./dom.ts";

/** What is known of the source's types: a state to show, or the checker's answer. */
export type TypeStatus = string | TypeProblem[];

/** They would push the names of the missing arms, which come last, out of sight. */
function withoutLongTypes(message: string): string {
  return message.replace(/(?<=[tT]ype )'(?:\{ |\w+<).{40,}?[}>]'(?=[ .:]|$)/g, "'…'");
}

/** The line under the source: its first problem, or that it has none. */
export function showSourceStatus(
  error: CompileError | undefined,
  types: TypeStatus,
  reveal: (span: Span) => void,
): void {
  const status = byId("source-status");
  const problem = (title: string, message: string, offset?: number): void => {
    const jump = (): void => {
      if (offset !== undefined) reveal({ from: offset, to: offset });
    };
    fill(status, button("problem", jump, element("strong", "", title), " ", message));
  };
  if (error) {
    problem(error.offset === undefined ? "Error" : "Syntax error", error.message, error.offset);
  } else if (typeof types === "string") {
    fill(status, types);
  } else if (types[0]) {
    // The last line of a TypeScript message is its root cause.
    const cause = withoutLongTypes(types[0].message.split("\n").at(-1) ?? "");
    problem(count(types.length, "type error"), cause.trim(), types[0].from);
  } else {
    fill(status, element("span", "clean", "No type errors"));
  }
}
