/** What may differ after a conversion, on purpose. docs/migrating.md has the same list. */
export const differences = {
  noMatch: "A match with no arm for its value no longer throws a NonExhaustiveError.",
  getters: "A field may be read more or less often, which only a getter or a Proxy can tell.",
  functionTag: "matchTag also reads the tag of a function, where ts-pattern saw no object.",
  negativeZero: "Where only certain numbers can occur, -0 now counts as 0.",
  unseenConstant:
    "A constant such as Role.Admin whose declaration was out of reach is taken for an enum's member, and compared by ===.",
  resultShape:
    "A Result's own fields, and so its JSON and its snapshots, are _variant and _data. Its value and error read as before.",
  unwrap: "A failed unwrap throws an Error, where neverthrow threw a plain object.",
  turns: "An async chain is a real promise, and may take another number of microtask turns.",
  receiver: "A function wrapped by enumifyFn or enumifyAsyncFn gets the wrapper's `this`.",
} as const;

export type Difference = keyof typeof differences;
