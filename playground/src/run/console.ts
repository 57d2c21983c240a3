import { format, type NewPlugin } from "pretty-format";
import { type Line, maxCharacters, maxLines, type ProgramEvent } from "./protocol.ts";

/** Prints our values as the calls that made them, such as `Move(3, 4)`. */
const enumValues: NewPlugin = {
  test: (value) => value?.$enum === 1 && Array.isArray(value.$args),
  serialize(value, config, indentation, depth, seen, print) {
    const payload = value.$args.map((each: unknown) =>
      print(each, config, indentation, depth, seen),
    );
    return `${value._variant}(${payload.join(", ")})`;
  },
};

/** One value as text. Nothing is abbreviated, because the two runs are compared by this text. */
export function show(value: unknown): string {
  if (typeof value === "string") return value;
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  return format(value, { min: true, callToJSON: false, compareKeys: null, plugins: [enumValues] });
}

const specifiers: Record<string, (value: unknown) => string> = {
  s: show,
  d: (value) => `${Number.parseInt(show(value), 10)}`,
  i: (value) => `${Number.parseInt(show(value), 10)}`,
  f: (value) => `${Number.parseFloat(show(value))}`,
  o: show,
  O: show,
  c: () => "",
};

/** The arguments of `console.log` as one line, with `%s` and the like filled in. */
export function lineOf([first, ...rest]: unknown[]): string {
  const filled =
    typeof first === "string" && rest.length > 0
      ? first.replace(/%[%sdifoOc]/g, (mark) => {
          const fill = specifiers[mark.charAt(1)];
          if (!fill) return "%";
          return rest.length > 0 ? fill(rest.shift()) : mark;
        })
      : first;
  return [filled, ...rest].map(show).join(" ");
}

const levels = {
  log: "log",
  info: "log",
  debug: "log",
  dir: "log",
  table: "log",
  trace: "log",
  group: "log",
  groupCollapsed: "log",
  warn: "warn",
  error: "error",
} as const;

/** Sends the console to `post`, up to the limits. */
export function captureConsole(post: (event: ProgramEvent) => void): void {
  let lines = 0;
  let characters = 0;
  const isFull = (): boolean => lines > maxLines || characters > maxCharacters;
  const write = (level: Line["level"], values: unknown[], steady?: string): void => {
    if (isFull()) return;
    const text = values.length > 0 ? lineOf(values) : "";
    lines += 1;
    characters += text.length;
    post(isFull() ? { overflow: true } : { line: { level, text, steady } });
  };
  for (const [method, level] of Object.entries(levels)) {
    Object.assign(console, { [method]: (...values: unknown[]) => write(level, values) });
  }
  console.assert = (holds, ...values) => {
    if (!holds) write("error", ["Assertion failed", ...values]);
  };

  const counts = new Map<string, number>();
  console.count = (label = "default") => {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    write("log", [`${label}: ${counts.get(label)}`]);
  };
  console.countReset = (label = "default") => counts.delete(label);

  const starts = new Map<string, number>();
  console.time = (label = "default") => starts.set(label, performance.now());
  console.timeLog = (label = "default", ...values) => {
    const start = starts.get(label);
    if (start === undefined) return write("warn", [`Timer '${label}' does not exist`]);
    const shown = values.map(show);
    const elapsed = `${label}: ${(performance.now() - start).toFixed(1)} ms`;
    write("log", [[elapsed, ...shown].join(" ")], [label, ...shown].join(" "));
  };
  console.timeEnd = (label = "default") => {
    console.timeLog(label);
    starts.delete(label);
  };
}

export function silenceConsole(): void {
  for (const method of Object.keys(console)) Object.assign(console, { [method]: () => {} });
}
