const nativeSetTimeout = self.setTimeout.bind(self);

/** Watches the worker's timers. The function it returns resolves once none is pending. */
export function watchTimers(): () => Promise<void> {
  const pending = new Set<number | undefined>();
  const nativeSetInterval = self.setInterval.bind(self);
  const nativeClear = self.clearTimeout.bind(self);
  type Callback = (...args: unknown[]) => void;

  const clear = (id?: number): void => {
    pending.delete(id);
    nativeClear(id);
  };
  const watched =
    (start: (callback: Callback, delay?: number) => unknown, repeats: boolean) =>
    (callback: Callback, delay?: number, ...args: unknown[]): number => {
      const id = Number(
        start(() => {
          if (!repeats) pending.delete(id);
          callback(...args);
        }, delay),
      );
      pending.add(id);
      return id;
    };
  Object.assign(globalThis, {
    setTimeout: watched(nativeSetTimeout, false),
    setInterval: watched(nativeSetInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  return async () => {
    // The pause also lets the browser report a rejection that nothing handled.
    do await new Promise((resolve) => nativeSetTimeout(resolve, 10));
    while (pending.size > 0);
  };
}
