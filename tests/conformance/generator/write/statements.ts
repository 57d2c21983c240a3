import { assignment, expression, lifted } from "./expressions.js";
import { classBody, func } from "./functions.js";
import { returnedByGen } from "./gen.js";
import { type Piece, stmt, text } from "./piece.js";
import { binding, deeper, enclosed, isFull, readable, type Scope, without } from "./scope.js";
import { shadowing } from "./shadows.js";
import { capturingSite } from "./sites.js";

function likelySite(scope: Scope): Piece {
  return scope.dice.budget > 0 && scope.dice.chance(60) ? lifted(scope) : expression(scope);
}

function returned(scope: Scope): Piece {
  return scope.gen ? returnedByGen(scope, scope.gen) : likelySite(scope);
}

function declaration(scope: Scope, name: string, isFixed: boolean): Piece {
  const { dice } = scope;
  if (!isFixed) {
    return dice.weighted(
      [8, () => stmt`let ${name} = ${likelySite(scope)}; `],
      [1, () => stmt`let ${name}; `],
      [1, () => stmt`let [${name} = ${likelySite(scope)}] = []; `],
    );
  }
  const shape = { form: "function", name, arity: 1, suspends: 10 } as const;
  const { typescript } = scope.theme;
  const apart = enclosed(scope, { hasArguments: false, hasThis: false });
  const decorator = (): Piece => text`@decorator(${likelySite(apart)})`;
  const overload = `function ${name}(a: any): any;`;
  return dice.weighted(
    [12, () => stmt`const ${name} = ${likelySite(scope)}; `],
    [1, () => stmt`const { _data: ${name} } = ${likelySite(scope)}; `],
    [3, () => stmt`${func(binding(scope, [name]), shape)} `],
    [1, () => stmt`class ${name} ${classBody(scope)} `],
    [typescript && 2, () => stmt`enum ${name} { p = see(${likelySite(apart)}) } `],
    [
      typescript && 1,
      () => stmt`${overload} ${func(binding(scope, [name]), { ...shape, suspends: 0 })} `,
    ],
    [typescript && 1, () => stmt`${decorator()} class ${name} {} `],
    [typescript && 1, () => stmt`class ${name} { ${decorator()} m() {} } `],
  );
}

interface BlockShape {
  /** Names that the block may not declare: its function's parameters, say. */
  taken?: string[];
  /** The percentage that end in a `return`. */
  returns?: number;
  least?: number;
}

export function block(outer: Scope, { taken = [], returns = 15, least = 0 }: BlockShape = {}) {
  const { dice } = outer;
  const hasRoom = dice.budget > 0;
  const declared = dice.some(without(outer.names, taken), dice.pick(hasRoom ? [0, 0, 1, 2] : [0]));
  const fixed = declared.filter(() => dice.chance(55));
  let scope: Scope = {
    ...outer,
    lexical: [...outer.lexical, ...declared],
    pending: [...outer.pending, ...declared],
    fixed: [...without(outer.fixed, declared), ...fixed],
  };
  const body: Piece[] = [];
  for (const name of declared) {
    if (dice.chance(25)) body.push(statement(scope));
    body.push(declaration(scope, name, fixed.includes(name)));
    scope = { ...scope, pending: without(scope.pending, [name]) };
  }
  for (let left = least + dice.between(0, hasRoom ? 2 : 1); left > 0; left--) {
    body.push(statement(scope));
  }
  const seen = least > 0 ? without(scope.names, scope.pending) : declared;
  if (seen.length > 0) body.push(stmt`see(${seen.join(", ")}); `);
  if (scope.canReturn && dice.chance(returns)) body.push(stmt`return ${returned(scope)}; `);
  return stmt`${body}`;
}

/** Without braces a compiler has no list to put statements in, so some bodies go without. */
function body(scope: Scope): Piece {
  return scope.dice.chance(35) ? statement(scope) : stmt`{ ${block(scope)}} `;
}

function loop(outer: Scope): Piece {
  const { dice } = outer;
  const name = dice.pick(outer.names);
  const scope = { ...outer, inLoop: true };
  const head = { ...outer, pending: [...outer.pending, name] };
  const inner = { ...binding(scope, [name]), lexical: [...scope.lexical, name] };
  const constant = { ...inner, fixed: [...inner.fixed, name] };
  // Down-levelling may make a function of a loop's body, which a `var` must still get out of.
  const outlived = without(outer.names, inner.lexical).at(-1) ?? "";
  return dice.weighted(
    [3, () => stmt`for (let ${name} of items(${expression(head)})) ${body(inner)}`],
    [1, () => stmt`for (const ${name} of items(${likelySite(head)})) ${body(constant)}`],
    [1, () => stmt`for (const ${name} in { p: ${likelySite(head)}, q: 0 }) ${body(constant)}`],
    [
      outer.canAwait && 1,
      () => stmt`for await (let ${name} of items(${likelySite(head)})) ${body(inner)}`,
    ],
    [
      outlived !== "" && 2,
      () =>
        stmt`{ for (const ${name} of items(${readable(head)})) { var ${outlived} = ${lifted(constant)}; } see(${outlived}); } `,
    ],
    [2, () => stmt`while (again(${likelySite(outer)})) ${body(scope)}`],
    [1, () => stmt`while (again(${capturingSite(outer)})) ${body(scope)}`],
    [1, () => stmt`do ${body(scope)}while (again(${likelySite(outer)})); `],
    [
      2,
      () =>
        stmt`for (let ${name} = ${likelySite(head)}; again(); ${likelySite(inner)}) ${body(inner)}`,
    ],
  );
}

function attempt(scope: Scope): Piece {
  const name = scope.dice.pick(scope.names);
  const caught = { ...binding(scope, [name]), lexical: [...scope.lexical, name] };
  const tried = text`try { ${block(scope, { returns: 50 })}} `;
  const handler = () => text`catch (${name}) { see(${name}); ${block(caught, { taken: [name] })}} `;
  const finalizer = () => text`finally { see(${readable(scope)}); ${block(scope)}} `;
  return scope.dice.weighted(
    [2, () => stmt`${tried}${handler()}`],
    [3, () => stmt`${tried}${finalizer()}`],
    [1, () => stmt`${tried}${handler()}${finalizer()}`],
  );
}

function choice(scope: Scope): Piece {
  const last = scope.dice.pick(["", "break; "]);
  const first = text`case flip(${expression(scope)}): ${statement(scope)}${last}`;
  return stmt`switch (flip(${expression(scope)})) { ${first}default: ${statement(scope)}} `;
}

function labelled(scope: Scope, label: string): Piece {
  return stmt`${label}: ${body({ ...scope, labels: [...scope.labels, label] })}`;
}

/** A compiler that rewrites the loop must keep the label on it. */
function continued(scope: Scope, label: string): Piece {
  const inside = { ...scope, inLoop: true, labels: [...scope.labels, label] };
  const head = text`for (; again(${likelySite(scope)}); ${likelySite(scope)})`;
  return stmt`${label}: ${head} { ${statement(inside)}if (flip()) continue ${label}; see(); } `;
}

function simple(scope: Scope): Piece {
  const { dice } = scope;
  return dice.weighted(
    [8, () => stmt`see(${expression(scope)}); `],
    [scope.canReturn && 3, () => stmt`if (flip()) return ${returned(scope)}; `],
    [scope.canReturn && (!scope.gen || dice.chance(20)) && 1, () => stmt`if (flip()) return; `],
    [scope.inLoop && 2, () => stmt`if (flip()) ${dice.pick(["break", "continue"])}; `],
    [scope.labels.length > 0 && 4, () => stmt`if (flip()) break ${dice.pick(scope.labels)}; `],
  );
}

export function statement(outer: Scope): Piece {
  if (isFull(outer)) return simple(outer);
  const scope = deeper(outer);
  const { dice } = scope;
  const variables = without(scope.names, scope.lexical);
  const labels = without(["done", "_match"], scope.labels);
  return dice.weighted(
    [20, () => simple(scope)],
    [12, () => stmt`${lifted(scope)}; `],
    [14, () => stmt`${assignment(scope)}; `],
    [6, () => stmt`see(${lifted(scope)}); `],
    [
      variables.length > 0 && (scope.inLoop ? 16 : 4),
      () => stmt`var ${dice.pick(variables)} = ${likelySite(scope)}; `,
    ],
    [scope.canReturn && 3, () => stmt`return ${returned(scope)}; `],
    [1, () => stmt`throw ${likelySite(scope)}; `],
    [3, () => stmt`if (flip(${likelySite(scope)})) ${body(scope)}`],
    [4, () => stmt`if (flip()) ${body(scope)}else ${body(scope)}`],
    [scope.gen ? 14 : 8, () => loop(scope)],
    [scope.gen ? 20 : 7, () => attempt(scope)],
    [scope.theme.shadows && 18, () => shadowing(scope)],
    [labels.length > 0 && 1, () => continued(scope, dice.pick(labels))],
    [2, () => choice(scope)],
    [labels.length > 0 && 3, () => labelled(scope, dice.pick(labels))],
  );
}
