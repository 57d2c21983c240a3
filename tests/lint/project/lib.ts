// What the cases import, so that every type comes from another file.
import type * as foreign from "neverthrow";
import {
  type AsyncResult,
  Enum,
  type EnumType,
  type OptionValue,
  type Plain,
  type ResultValue,
} from "rusty-enum";

export { matchPattern as when, Result as Outcome } from "rusty-enum";

export interface Job {
  Idle: null;
  Log: string;
  Span: [from: number, to: number];
}
export const Job = Enum<Job>();
export type Odd = EnumType<{ Pair: [number, string]; Class: 1; "not-found": null; idle: null }>;
export type Saved = ResultValue<number, "full">;
export enum Role {
  Admin = "admin",
  Guest = "guest",
}

export declare const job: EnumType<Job>;
export declare const other: EnumType<Job>;
export declare const maybe: EnumType<Job> | undefined;
export declare const plain: Plain<EnumType<Job>>;
export declare const jobs: EnumType<Job>[];
export declare const seen: Set<EnumType<Job>>;
export declare const odd: Odd;
export declare const found: ResultValue<OptionValue<string>, EnumType<Job>>;
export declare const action: { type: "idle" } | { type: "log-line"; text: string };
export declare const role: Role;
export declare const flag: boolean;
export declare const count: number;
export declare const ids: number[];
export declare const store: { save(): Saved; sort(): Saved; current(): EnumType<Job> } | undefined;
export declare const router: {
  match(routes: object): void;
  get(key: unknown): void;
  includes(item: unknown): boolean;
};

export declare function save(id?: number): Saved;
export declare function saveLater(id?: number): Promise<Saved>;
export declare function chain(): AsyncResult<number, "late">;
export declare function find(): OptionValue<number>;
export declare function theirs(): foreign.Result<number, string>;
export declare function theirsLater(): foreign.ResultAsync<number, string>;
export declare function lookalike(): { _variant: "Ok" | "Err"; isOk(): boolean };
export declare function zero(): number;
