// The CommonJS entry has its own copy of the declarations.
import {
  type AsyncResult,
  type EnumType,
  match,
  Ok,
  type Option,
  Result,
  revive,
} from "rusty-enum";
import * as other from "./common-js.cjs";
import { typeOf } from "./expect.js";

export const job: EnumType<other.Job> = other.job;
export const revived: EnumType<other.Job> = revive(other.plain);
export const result: EnumType<Result<number, string>> = other.result;
export const option: EnumType<Option<number>> = other.option;
export const chain: AsyncResult<number, string> = other.chain;
export const back: typeof other.result = Ok(1);
// @ts-expect-error payloads still count
export const wrong: EnumType<Result<string, string>> = other.result;

typeOf(match(other.job, { Idle: () => "", Log: (text) => text })).is<string>();
typeOf(Ok(1).andThen(() => other.result)).is<EnumType<Result<number, string>>>();
const generated = Result.gen(function* () {
  return Ok(yield* other.result);
});
typeOf(generated).is<EnumType<Result<number, string>>>();
