// Puts a program in a TypeScript namespace that declares, or only seems to declare, one of our names.
import { optional, type Piece, text } from "./piece.js";
import type { Scope } from "./scope.js";
import {
  classBody,
  enumBody,
  functionTail,
  pickVictim,
  tried,
  uniqueName,
  type Victim,
} from "./shadows.js";

const exportedMembers = "export const match = impostor(); export const gen = impostor();";

function declaration({ dice }: Scope, { name, isCalled }: Victim): string {
  const exported = dice.pick(["", "export "]);
  const [callable, object] = isCalled ? [4, 1] : [1, 4];
  return dice.weighted(
    [4, () => `${exported}const ${name} = impostor();`],
    [callable, () => `${exported}function ${name}${functionTail}`],
    [object, () => `${exported}class ${name} ${classBody}`],
    [object, () => `${exported}enum ${name} ${enumBody}`],
    [object * 2, () => `${exported}namespace ${name} { ${exportedMembers} }`],
    [object, () => `${exported}namespace ${name}.inner { export const p = 1; }`],
    [3, () => `import ${name} = impostors.match;`],
    // These declare no value, so the name stays ours.
    [2, () => `declare ${dice.pick(["const", "let", "var"])} ${name}: any;`],
    [1, () => `declare function ${name}(...all: any[]): any;`],
    [1, () => `declare ${dice.pick(["class", "enum", "namespace"])} ${name} {}`],
    [1, () => `namespace ${name} { export type T = any; }`],
  );
}

/** `write` gets a first statement, which uses the name. */
export function inNamespace(scope: Scope, write: (first: Piece) => Piece): Piece {
  const { dice } = scope;
  const victim = pickVictim(scope);
  const { name } = victim;
  const space = `namespace ${uniqueName(dice)}`;
  const declared = optional`${declaration(scope, victim)} `;
  const body = write(tried(scope, victim));
  return dice.weighted(
    [8, () => text`${space} { ${declared}${body}}`],
    [3, () => text`${space} { ${declared}namespace Inner { ${body}} }`],
    [2, () => text`${space} { ${declared}} ${space} { ${body}}`],
    [2, () => text`${space} { namespace Beside { ${declared}} ${body}}`],
    [2, () => text`${space}.${name} { ${name === "match" ? "" : exportedMembers} ${body}}`],
  );
}
