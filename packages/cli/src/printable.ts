/** Control characters, line separators, and the marks that reorder the text around them. */
const unprintable = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;

/** Text from outside, as one line that cannot steer a terminal or an editor. */
export function printable(text: string): string {
  return text.replace(
    unprintable,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A string literal, fit for a message or for code. */
export function quoted(text: string): string {
  return printable(JSON.stringify(text));
}
