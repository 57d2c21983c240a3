// Text that is JSON, spelt in every way that JSON allows, or that is one edit away from it.
import fc from "fast-check";

const space = fc.constantFrom("", "", "", " ", "\n", "\r\n\t");
const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));

const number = fc
  .tuple(
    fc.constantFrom("", "-"),
    fc.oneof(fc.constant("0"), fc.bigInt(1n, 10n ** 22n), fc.nat(99)),
    fc.oneof(
      fc.constantFrom("", "", ".0", ".000", ".99999999999999999999", ".00000000000000000001"),
      digits(18).map((fraction) => `.${fraction}`),
    ),
    fc.constantFrom("", "", "", "", "e2", "E+20", "e-3"),
  )
  .map((parts) => parts.join(""));

const pieces = String.raw`a \u0061 b é 🦀 \\ \" \/ \n , : [ } 1.0 __proto__ length`.split(" ");
const string = fc
  .array(fc.constantFrom(...pieces), { maxLength: 2 })
  .map((parts) => `"${parts.join("")}"`);

const padded = (token) => fc.tuple(space, token, space).map((parts) => parts.join(""));

export const validTexts = fc.letrec<any>((tie) => ({
  value: padded(
    fc.oneof(
      { maxDepth: 4 },
      number,
      string,
      fc.constantFrom("true", "false", "null"),
      tie("array"),
      tie("object"),
      tie("object"),
    ),
  ),
  array: fc.array(tie("value"), { maxLength: 3 }).map((elements) => `[${elements}]`),
  object: fc
    .array(fc.tuple(padded(string), tie("value")), { maxLength: 4 })
    .map((members) => `{${members.map((member) => member.join(":"))}}`),
})).value;

const edited = fc
  .tuple(validTexts, fc.nat(), fc.nat(1), fc.constantFrom("", ...'",:[]{}\\-+.0eun \n\0\u00a0'))
  .map(([text, place, removed, inserted]: any) => {
    const characters = [...text];
    characters.splice(place % (characters.length + 1), removed, inserted);
    return characters.join("");
  });

export const jsonTexts = fc.oneof(validTexts, edited, edited);
