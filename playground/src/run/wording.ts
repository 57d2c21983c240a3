// An engine's own error may quote the code that failed, and compiled code has temporaries.

/** From V8, SpiderMonkey and JavaScriptCore. */
const engineWording = new RegExp(
  [
    "is not (?:a function|a constructor|(?:async )?iterable|defined)",
    "Cannot (?:destructure|read properties of|access '|set properties of)",
    "can't access (?:property|lexical declaration)",
    String.raw`\S is (?:undefined|null)$`,
    "is not an object \\(evaluating",
  ].join("|"),
);

/** What is left of a line once an engine's wording is taken out: the class of its error, if any. */
export function withoutWording(text: string): string {
  if (!engineWording.test(text)) return text;
  return `${/^.*?\b\w+Error: /.exec(text)?.[0] ?? ""}(an engine's message)`;
}
