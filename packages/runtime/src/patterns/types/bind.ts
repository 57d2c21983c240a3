// Walks a pattern beside the subject's type, for the types of its bindings and for its mistakes.
import type { Anything, ArrayOf, Literal, Problem, VariantOf } from "./parse.js";
import type { ArgumentsOf, At, Equalling, List, OfLength } from "./parts.js";

export type Binding<Name, T> = { name: Name; type: T };

/** The union of a `Binding` for each name in `Node`, and a `Problem` for each mistake. */
export type Bind<T, Node> =
  Node extends Anything<infer Name extends string>
    ? Name extends "_"
      ? never
      : Name extends VariantNames<T, Name>
        ? Problem<`${Name} would match everything: write ${Name}(…) for the variant, or rename it`>
        : Binding<Name, T>
    : unknown extends T
      ? BindOpaque<T, Node>
      : Node extends VariantOf<infer Name extends string, infer Parts>
        ? BindVariant<ArgumentsOf<T, Name>, Name, Parts>
        : Node extends ArrayOf<infer Parts extends List>
          ? BindArray<OfLength<T, Parts>, Parts>
          : Node extends Literal<infer Value extends string | number | boolean | null | undefined>
            ? [Equalling<T, Value>] extends [never]
              ? Problem<`The value here is never ${Value extends string ? `'${Value}'` : Value}`>
              : never
            : never;

/**
 * A test of `T` itself would stay unresolved where `T` is a type parameter. This one always passes,
 * and infers the names on its way. `Wait` keeps it from being resolved here, before `T` is known.
 */
type VariantNames<T, Wait> = [Wait, [T]] extends [
  unknown,
  [{ readonly _variant: infer Name }] | [unknown],
]
  ? string extends Name
    ? never
    : Name
  : never;

/** Inside `any` all is `any`, and inside `unknown` all is `unknown`. */
type BindOpaque<T, Node> = Node extends
  | VariantOf<unknown, infer Parts extends List>
  | ArrayOf<infer Parts extends List>
  ? Bind<T, Parts[number]>
  : never;

type BindVariant<Lists, Name extends string, Parts> = [Lists] extends [never]
  ? Problem<`The value here has no variant ${Name}`>
  : Parts extends List
    ? [OfLength<Lists, Parts>] extends [never]
      ? Problem<`Wrong number of arguments for ${Name}: ${Parts["length"]}`>
      : BindEach<Narrowed<OfLength<Lists, Parts>, Parts>, Parts, undefined>
    : never;

type BindArray<Lists, Parts extends List> = [Lists] extends [never]
  ? Problem<`The value here is never an array of ${Parts["length"]}`>
  : BindEach<Narrowed<Lists, Parts>, Parts>;

type BindEach<Lists, Parts extends List, Absent = never> = {
  [Index in keyof Parts]: Bind<At<Lists, Index, Absent>, Parts[Index]>;
}[number];

/** In `["n", number] | ["s", string]`, the pattern `('n', x)` makes `x` a number. */
type Narrowed<Lists, Parts extends List> =
  Fitting<Lists, Parts> extends infer Kept ? ([Kept] extends [never] ? Lists : Kept) : never;

type Fitting<Lists, Parts extends List> = Lists extends unknown
  ? false extends {
      [Index in keyof Parts]: Fits<At<Lists, Index, undefined>, Parts[Index]>;
    }[number]
    ? never
    : Lists
  : never;

/** Judges by the outermost part of each alternative. */
type Fits<T, Node> = [Candidates<T, Node>] extends [never] ? false : true;

type Candidates<T, Node> = Node extends Anything
  ? Node
  : unknown extends T
    ? Node
    : Node extends VariantOf<infer Name>
      ? ArgumentsOf<T, Name>
      : Node extends ArrayOf<infer Parts extends List>
        ? OfLength<T, Parts>
        : Equalling<T, (Node & List)[1]>;
