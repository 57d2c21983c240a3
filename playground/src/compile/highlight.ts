import type { Compiled, Span } from "./result.ts";

const contains = ({ from, to }: Span, offset: number): boolean => from <= offset && offset < to;

/** The innermost arm that holds all of `selection`, counting its indentation and its comma. */
export function armAround({ arms, source }: Compiled, { from, to }: Span): Span | undefined {
  const start = from + source.slice(from).search(/[^ \t]|$/);
  const end = from + source.slice(from, to).trimEnd().length;
  const holders = arms.filter((arm) => arm.from <= start && end <= arm.to + 1);
  return holders.sort((a, b) => b.from - a.from)[0];
}

/** The stretches of output that came from a stretch of source. */
export function outputOf({ code, tokens }: Compiled, source: Span): Span[] {
  const spans: Span[] = [];
  let open: Span | undefined;
  for (const { from, to, origin } of tokens) {
    if (!contains(source, origin)) open = undefined;
    else if (open) open.to = to;
    else {
      open = { from, to };
      spans.push(open);
    }
  }
  // A closing `;` or `:` maps to the end of the enclosing code, yet reads as part of the stretch.
  return spans.map(({ from, to }) => ({ from, to: /[;:]/.test(code.charAt(to)) ? to + 1 : to }));
}

/** The arm that the output at `offset` came from. */
export function armBehind(compiled: Compiled, offset: number): Span | undefined {
  const token = compiled.tokens.find(({ to }) => offset <= to);
  return token && armAround(compiled, { from: token.origin, to: token.origin + 2 });
}
