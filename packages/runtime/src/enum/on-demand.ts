/**
 * Gives `holder` members that are made at their first use. The Proxy sits behind `holder`, so it
 * sees each name once and later reads are ordinary property loads.
 */
export const defineOnDemand = <Holder extends object>(
  holder: Holder,
  make: (name: string) => unknown,
): Holder => {
  const get = (target: object, key: string | symbol, receiver: unknown = target) => {
    const value = typeof key === "string" && make(key);
    if (!value) return Reflect.get(target, key, receiver);
    Reflect.defineProperty(holder, key, { value });
    return value;
  };
  // An Immer draft asks `in` and then reads a descriptor, so `has` must define the member too.
  return Object.setPrototypeOf(holder, new Proxy({}, { get, has: get }));
};
