// Names in scope, and new names that clash with none of them.
import type { Scope, SourceCode, Variable } from "./context.js";
import type { Node } from "./nodes.js";

export function variableNamed(source: SourceCode, name: string, at: Node): Variable | undefined {
  for (let scope: Scope | null = source.getScope(at); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

export const isNeverReassigned = ({ references }: Variable): boolean =>
  references.every((reference) => reference.init || !reference.isWrite());

const reserved = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined var
  void while with yield`.split(/\s+/),
);

export const isIdentifier = (text: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

/** `text` as a parameter's name: "NotFound", "NOT_FOUND" and "not-found" give `notFound`. */
export function parameterName(text: string): string {
  const words = text.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*/g) ?? [];
  const name = words
    .map((word, at) => (at ? word.charAt(0).toUpperCase() : "") + word.slice(at && 1).toLowerCase())
    .join("");
  return name === "" || reserved.has(name) ? "value" : name;
}

export function freshName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let suffix = 2; isTaken(name); suffix++) name = `${wanted}${suffix}`;
  return name;
}

/** A name for a new parameter, which must hide nothing that `around` mentions. */
export function nameUnusedIn(source: SourceCode, around: Node, wanted: string): string {
  const words = new Set(source.getTokens(around).map(({ value }) => value));
  return freshName(wanted, (name) => words.has(name));
}
