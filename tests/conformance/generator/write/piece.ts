// A generated program is a tree of source text. A piece's kind says what may replace it.

export type Kind =
  | "expression"
  | "statement"
  /** Text that can be left out, such as an arm. */
  | "optional"
  /** Text that only TypeScript files get. */
  | "types"
  /** The receiver of `.match`, which a reference run can watch. */
  | "receiver"
  | "text";

export type Part = string | number | Piece | Part[];

export interface Piece {
  kind: Kind;
  parts: (string | Piece)[];
}

function append(parts: Piece["parts"], part: Part): void {
  if (Array.isArray(part)) for (const inner of part) append(parts, inner);
  else if (part !== "") parts.push(typeof part === "number" ? String(part) : part);
}

function template(kind: Kind) {
  return (strings: TemplateStringsArray, ...holes: Part[]): Piece => {
    const parts: Piece["parts"] = [];
    for (const [index, string] of strings.entries()) append(parts, [string, holes[index] ?? ""]);
    return { kind, parts };
  };
}

export const expr = template("expression");
export const stmt = template("statement");
export const optional = template("optional");
export const types = template("types");
export const receiver = template("receiver");
export const text = template("text");

export interface Style {
  typescript: boolean;
  watchReceivers: boolean;
}

export function print(piece: Piece, style: Style): string {
  if (piece.kind === "types" && !style.typescript) return "";
  const code = piece.parts.map((part) => (typeof part === "string" ? part : print(part, style)));
  const watched = piece.kind === "receiver" && style.watchReceivers;
  return watched ? `vouch(${code.join("")})` : code.join("");
}

const simplest: Partial<Record<Kind, string>> = { expression: "x", statement: "", optional: "" };

function* descendants(piece: Piece): Generator<Piece> {
  for (const part of piece.parts) {
    if (typeof part === "string") continue;
    yield part;
    yield* descendants(part);
  }
}

function* replacements(piece: Piece): Generator<Piece> {
  const { kind } = piece;
  const plain = simplest[kind];
  if (plain === undefined) return;
  const isLeaf = piece.parts.every((part) => typeof part === "string");
  if (!isLeaf || piece.parts.join("").length > plain.length) yield { kind, parts: [plain] };
  for (const inner of descendants(piece)) {
    if (inner.kind === kind) yield inner;
    else if (kind === "statement" && inner.kind === "expression") {
      const lifted = stmt`see(${inner});`;
      if (size(lifted) < size(piece)) yield lifted;
    }
  }
}

function size(piece: Piece): number {
  return print(piece, { typescript: true, watchReceivers: false }).length;
}

/** Smaller trees, boldest cut first. Some are not valid JavaScript; the caller skips those. */
export function* smaller(piece: Piece): Generator<Piece> {
  yield* replacements(piece);
  for (const [index, part] of piece.parts.entries()) {
    if (typeof part === "string") continue;
    for (const next of smaller(part)) yield { ...piece, parts: piece.parts.with(index, next) };
  }
}
