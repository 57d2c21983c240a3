// The part of Standard Schema, version 1, that we read and provide.

export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": StandardProps<Input, Output>;
}

export interface StandardProps<Input = unknown, Output = Input> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (input: unknown) => Validated<Output> | Promise<Validated<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

type Validated<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly LeafIssue[] };

export interface LeafIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/**
 * One fault in the input of `decode`. It is a Standard Schema issue.
 *
 * @example
 * const explain = ({ path, message }: Issue) => `${path.join(".")}: ${message}`;
 */
export interface Issue {
  readonly message: string;
  /** The keys and indices that lead to the fault, as the input spells them. */
  readonly path: readonly PropertyKey[];
}

export type Side = "input" | "output";

export type TypeOf<S extends StandardSchema, Which extends Side> = NonNullable<
  S["~standard"]["types"]
>[Which];
