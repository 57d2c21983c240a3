import { EnumValue } from "../enum/value.js";
import { ofKind, resultKind } from "./kind.js";

type Step = (payload: unknown) => unknown;

/**
 * The async chain; its public type is in ./types. It has no `match`, because under
 * `methods: "assume"` the compilers take every receiver of one for a value.
 */
class Chain extends Promise<EnumValue> {
  map(fn: Step): Chain {
    return this.andThen(async (value) => new EnumValue("Ok", await fn(value)));
  }
  mapErr(fn: Step): Chain {
    return this.orElse(async (error) => new EnumValue("Err", await fn(error)));
  }
  andThen(fn: Step): Chain {
    return chain(this.then((result) => result.andThen(fn as never)));
  }
  orElse(fn: Step): Chain {
    return chain(this.then((result) => result.orElse(fn as never)));
  }
  inspect(fn: Step): Chain {
    return this.andThen(async (value) => {
      await fn(value);
      return this;
    });
  }
  inspectErr(fn: Step): Chain {
    return this.orElse(async (error) => {
      await fn(error);
      return this;
    });
  }
  async mapOr(fallback: unknown, fn: Step): Promise<unknown> {
    return (await this).mapOr(fallback, fn);
  }
  async expect(message: string): Promise<unknown> {
    return (await this).expect(message);
  }
  async unwrap(): Promise<unknown> {
    return (await this).unwrap();
  }
  async unwrapErr(): Promise<unknown> {
    return (await this).unwrapErr();
  }
  async unwrapOr(fallback: unknown): Promise<unknown> {
    return (await this).unwrapOr(fallback);
  }
  async unwrapOrElse(fn: Step): Promise<unknown> {
    return (await this).unwrapOrElse(fn);
  }
  async *[Symbol.asyncIterator](): AsyncGenerator<unknown, unknown> {
    return yield* await this;
  }
}

export const chain = (source: EnumValue | PromiseLike<EnumValue>): Chain =>
  Chain.resolve(source).then((result) => ofKind(resultKind, result)) as Chain;
