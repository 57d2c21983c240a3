// The part of Standard Schema and Standard JSON Schema, version 1, that we read and provide.

export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": StandardProps<Input, Output>;
}

export interface StandardProps<Input = unknown, Output = Input> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (input: unknown) => Validated<Output> | Promise<Validated<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

export interface LeafOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export type JsonSchema = Record<string, unknown>;

export interface JsonSchemaOptions extends LeafOptions {
  readonly target: string;
}

export interface JsonSchemaProps {
  readonly jsonSchema: { readonly [S in Side]: (options: JsonSchemaOptions) => JsonSchema };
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
  /** Where text stops being JSON. The offset counts from 0, and the line and column from 1. */
  readonly position?: { readonly offset: number; readonly line: number; readonly column: number };
}

export type Side = "input" | "output";

export type TypeOf<S extends StandardSchema, Which extends Side> = NonNullable<
  S["~standard"]["types"]
>[Which];
