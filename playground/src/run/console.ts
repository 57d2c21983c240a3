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
  const write = (level: Line["level"], values: unknown[]): void => {
    if (isFull()) return;
    const text = values.map(show).join(" ");
    lines += 1;
    characters += text.length;
    post(isFull() ? { overflow: true } : { line: { level, text } });
  };
  for (const [method, level] of Object.entries(levels)) {
    Object.assign(console, { [method]: (...values: unknown[]) => write(level, values) });
  }
  console.assert = (holds, ...values) => {
    if (!holds) write("error", ["Assertion failed", ...values]);
  };
}

export function silenceConsole(): void {
  for (const method of Object.keys(console)) Object.assign(console, { [method]: () => {} });
}
