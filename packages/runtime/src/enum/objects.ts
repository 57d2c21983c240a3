/** Whether `input` can have properties of its own: an object or a function. */
export const isObject = (input: unknown): input is object =>
  (typeof input === "object" && input !== null) || typeof input === "function";

/** By the length of the chain, so that objects from another realm count. */
export const isPlainObject = (input: object): boolean => {
  const prototype = Object.getPrototypeOf(input);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
};

export const isThenable = (input: unknown): input is PromiseLike<unknown> =>
  isObject(input) && typeof (input as PromiseLike<unknown>).then === "function";
