// What the two halves share: a site, and what they may ask for while they convert one.
import type { NodePath } from "@babel/traverse";
import type { Declarations } from "./declarations.js";
import type { Difference } from "./differences.js";
import type { Edit, Part } from "./source/editor.js";
import type { Source } from "./source/parse.js";
import type { Style } from "./source/style.js";
import type { Type } from "./types/type.js";

export type Library = "ts-pattern" | "neverthrow";

/** A piece of code that is converted whole or left whole. */
export interface Site {
  /** Sites are converted in the order in which these end, so inner ones come first. */
  path: NodePath;
  /** Where the report points, if not at the start of `path`. */
  at?: NodePath;
  /** Gives the edits, or calls `leave`. */
  convert(context: Context): Edit[];
}

/** What is known of a file. */
export interface Facts {
  source: Source;
  declarations: Declarations;
  /** Undefined where the project's TypeScript cannot be had. */
  typeOf(path: NodePath): Type | undefined;
}

/** What a site asks of this counts only if the site converts. */
export interface Context extends Facts {
  style: Style;
  /** The text of a part, with the sites inside it converted, and with `more` edits. */
  text(part: Part, ...more: Edit[]): string;
  /** Imports one of our exports, and gives its name in this file. */
  use(name: string): string;
  /** Says that a reference to the old library is gone. */
  drop(reference: NodePath): void;
  accept(difference: Difference): void;
}

export class Left extends Error {}

/** Leaves the site as it is. The reason is shown to the user. */
export function leave(reason: string): never {
  throw new Left(reason);
}

/** A site that can only be reported. */
export const leftSite = (path: NodePath, reason: string): Site => ({
  path,
  convert: () => leave(reason),
});

/** The text of an expression, fit to be an argument or a property's value. */
export const argumentText = ({ text }: Context, path: NodePath): string =>
  path.node.type === "SequenceExpression" ? `(${text(path)})` : text(path);

/** The text of an expression, fit to stand before `.` or `(`. */
export const operandText = ({ text }: Context, path: NodePath): string =>
  /^(Identifier|ThisExpression|(Member|Call|TSNonNull)Expression|RegExpLiteral)$/.test(
    path.node.type,
  )
    ? text(path)
    : `(${text(path)})`;
