/**
 * Gives `holder` members that are made at their first use; `make` gives `undefined` for a name that
 * is none of them. The Proxy sits behind `holder`, so it sees each name once and later reads are
 * ordinary property loads.
 */
export const defineOnDemand = <Holder extends object>(
  holder: Holder,
  make: (name: string) => object | undefined,
): Holder => {
  const define = (key: string | symbol): object | undefined => {
    const value = typeof key === "string" ? make(key) : undefined;
    if (value) Reflect.defineProperty(holder, key, { value });
    return value;
  };
  const traps: ProxyHandler<object> = {
    // Each `await` asks for `then`, which `in` misses sooner than `Reflect.get` does.
    get: (target, key, receiver) =>
      define(key) ?? (key in target ? Reflect.get(target, key, receiver) : undefined),
    // An Immer draft asks `in` and then reads a descriptor, so `has` must define the member too.
    has: (target, key) => define(key) !== undefined || key in target,
  };
  return Object.setPrototypeOf(holder, new Proxy({}, traps));
};
