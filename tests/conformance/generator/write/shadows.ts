// Declares a name that the compilers know, and then uses it as if it were still theirs.
//
//   new (class { constructor(private match: any) { match(x, {…}); } })(impostor());
import type { Dice } from "./dice.js";
import { expression } from "./expressions.js";
import { genCall } from "./gen.js";
import { element } from "./jsx.js";
import { patternSite } from "./pattern-sites.js";
import { expr, optional, type Piece, stmt } from "./piece.js";
import { enclosed, type Scope } from "./scope.js";
import { armFunction, arms, value } from "./sites.js";
import { block } from "./statements.js";
import { tagSite } from "./tag-sites.js";

export interface Victim {
  name: string;
  /** Whether `use` calls the name itself, or one of its members. */
  isCalled: boolean;
  use(scope: Scope): Piece;
}

const called = (name: string, use: Victim["use"]): Victim => ({ name, isCalled: true, use });
const owner = (name: string, use: Victim["use"]): Victim => ({ name, isCalled: false, use });

const match = called("match", (scope) => expr`match(${value(scope)}, ${arms(scope)})`);
const ifLet = called(
  "ifLet",
  (scope) => expr`ifLet(${value(scope)}, "A", ${armFunction(scope, 1)})`,
);
const known = owner("known", (scope) => expr`known.match(${arms(scope)})`);
const ok = called("Ok", (scope) => expr`Ok(${expression(scope)}).match(${arms(scope)})`);
const lib = owner("lib", (scope) => expr`lib.match(${value(scope)}, ${arms(scope)})`);
const genOwner = (kind: "Result" | "Option"): Victim =>
  owner(kind, (scope) => expr`${genCall(scope, { kind, isAsync: false })}`);

export function pickVictim({ dice, theme }: Scope): Victim {
  return dice.weighted(
    [6, () => match],
    [1, () => ifLet],
    [theme.foreign && 5, () => known],
    [theme.foreign && 1, () => ok],
    [theme.foreign && 2, () => lib],
    [theme.gens && 6, () => genOwner(dice.pick(["Result", "Option"]))],
    [theme.patterns && 6, () => called("matchPattern", patternSite)],
    [theme.tags && 6, () => called("matchTag", tagSite)],
    [theme.jsx && 8, () => called("h", element)],
  );
}

/** The use may well throw, as when it calls an enum, and the program should go on. */
export function tried(scope: Scope, { use }: Victim): Piece {
  const statement = scope.dice.chance(50) ? stmt`see(${use(scope)}); ` : stmt`${use(scope)}; `;
  return stmt`try { ${statement}} catch (error) { see(error); } `;
}

const members = ["match", "gen"];
export const enumBody = `{ ${members.map((name) => `${name} = impostor()`).join(", ")} }`;
export const classBody = `{ ${members.map((name) => `static ${name} = impostor();`).join(" ")} }`;
export const functionTail = "(...all) { return impostor()(...all); }";

function declaration({ dice, theme }: Scope, { name, isCalled }: Victim): string {
  const ts = (weight: number): number | false => theme.typescript && weight;
  const [callable, object] = isCalled ? [4, 1] : [1, 4];
  return dice.weighted(
    [3, () => `${dice.pick(["const", "let"])} ${name} = impostor();`],
    [callable, () => `function ${name}${functionTail}`],
    [object, () => `class ${name} ${classBody}`],
    [ts(callable * 2), () => `function ${name}(a: any): any; function ${name}${functionTail}`],
    [ts(object * 2), () => `enum ${name} ${enumBody}`],
    [ts(object), () => `abstract class ${name} ${classBody}`],
    [ts(4), () => `@replaced class ${name} {}`],
    // These two declare no value, so the name stays ours.
    [ts(2), () => `type ${name} = any;`],
    [ts(2), () => `interface ${name} { match(): void }`],
  );
}

/** Namespaces or enums of one name merge, even if they belong to two programs of a file. */
export const uniqueName = (dice: Dice): string => `S${dice.between(0, 2 ** 30)}`;

export function shadowing(scope: Scope): Piece {
  const { dice, theme } = scope;
  const victim = pickVictim(scope);
  const { name, use } = victim;
  const ts = (weight: number): number | false => theme.typescript && weight;
  const body = (inner: Scope): Piece => stmt`${tried(inner, victim)}${block(inner)}`;
  const arrow = enclosed(scope, { canReturn: true });
  const own = enclosed(scope, { hasArguments: true, hasThis: true });
  // In a namespace or an enum, esbuild refuses `this` even among a constructor's parameters.
  const head = { ...own, hasThis: scope.hasThis };
  const field = enclosed(scope, { hasArguments: false, hasThis: false });
  const modifier = (): string => dice.pick(["private", "public", "readonly", "protected readonly"]);
  const constructed = (parameters: Piece): Piece =>
    stmt`new (class { constructor(${parameters}) { ${body(own)}} })(impostor()); `;
  const inArm = (arm: Piece): Piece => {
    const site = expr`match(A(impostor()), { A: ${arm}, _: () => ${use(arrow)} })`;
    return dice.chance(50) ? stmt`see(x, ${site}); ` : stmt`${site}; `;
  };
  return dice.weighted(
    [12, () => stmt`{ ${optional`${declaration(scope, victim)} `}${body(scope)}} `],
    [1, () => stmt`call((${name}) => { ${body(arrow)}}, impostor()); `],
    [1, () => stmt`call(() => { var ${name} = impostor(); ${body(arrow)}}); `],
    [1, () => stmt`try { throw impostor(); } catch (${name}) { ${body(scope)}} `],
    [3, () => inArm(expr`(${name}) => ${use(arrow)}`)],
    [2, () => inArm(expr`() => { ${declaration(arrow, victim)} return ${use(arrow)}; }`)],
    [ts(4), () => constructed(optional`${modifier()} ${name}: any`)],
    [ts(2), () => constructed(optional`first: any, ${modifier()} ${name} = impostor()`)],
    [ts(2), () => constructed(optional`${modifier()} ${name}: any, public p = ${use(head)}`)],
    // A member of an enum is a variable in the members after it.
    [
      ts(3),
      () => stmt`{ enum ${uniqueName(dice)} { ${name} = impostor(), p = see(${use(field)}) } } `,
    ],
    [ts(1), () => stmt`call(<${name},>() => { ${body(arrow)}}); `],
  );
}
