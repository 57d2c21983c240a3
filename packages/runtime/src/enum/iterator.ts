import { type Fields, isSuccess } from "./fields.js";

export const refuseToBeSent = (): never => {
  throw new TypeError("Use toPlain to send an enum");
};

/** React renders an iterable's items. This one makes it throw, and names the mistake. */
const notRenderable = { [Symbol.toStringTag]: "Option or Result" };

/**
 * Serves two callers. `yield*` always passes `next` an argument, and gets the payload or yields the
 * failure. A library that takes any iterable for a list passes none, and gets the fields, so that
 * comparing two such lists compares the two values.
 */
export class OutcomeIterator {
  declare private readonly outcome: Fields;
  declare private steps: number;

  constructor(outcome: Fields) {
    this.outcome = outcome;
    this.steps = 0;
  }

  next(...sent: unknown[]): IteratorResult<unknown> {
    const { _variant, _data, _arity } = this.outcome;
    const step = this.steps++;
    if (sent.length === 0) {
      const items = [notRenderable, _variant, _data, _arity];
      return { value: items[step], done: step >= items.length };
    }
    return step > 0 || isSuccess(_variant)
      ? { value: _data, done: true }
      : { value: { failure: this.outcome }, done: false };
  }

  // React's serialiser iterates an iterator afresh, to send it as an array. `yield*` never does.
  [Symbol.iterator](): never {
    return refuseToBeSent();
  }
}
