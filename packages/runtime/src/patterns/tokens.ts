/** At most one of `number`, `string` and `name` is set. The text is empty at the end. */
export interface Token {
  readonly text: string;
  readonly position: number;
  readonly number: number | undefined;
  readonly string: string | undefined;
  readonly name: string | undefined;
}

// A number, a string, a name, dots, any other character, or the end.
const token =
  /(-?(?:0|[1-9]\d*)(?:\.\d+)?)|('[^']*'|"[^"]*")|([\w$\xc0-\uffff]+)|\.\.[.=]?|[^ \t\r\n]|$/g;

export const tokensOf = (pattern: string): Token[] =>
  Array.from(pattern.matchAll(token), ({ 0: text, 1: number, 2: string, 3: name, index }) => ({
    text,
    position: index,
    number: number ? +number : undefined,
    string: string?.slice(1, -1),
    name,
  }));
