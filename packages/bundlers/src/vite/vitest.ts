interface Coverage {
  coverage?: { enabled?: boolean };
}

/** What Vitest gives a plugin's `configureVitest` hook. Its own types would need it installed. */
export interface VitestContext {
  /** `configOverride` is where an editor's "run with coverage" turns it on. */
  vitest: { config: Coverage; configOverride?: Coverage };
  defineCacheKeyGenerator?(generate: () => string): void;
  /** Its name before Vitest 5. */
  experimental_defineCacheKeyGenerator?(generate: () => string): void;
}

/** Shared by all instances of the plugin, since browser mode makes one that gets no such hook. */
let running: VitestContext["vitest"] | undefined;

export function isUnderVitestCoverage(): boolean {
  return Boolean(running?.configOverride?.coverage?.enabled ?? running?.config.coverage?.enabled);
}

export function followVitest(context: VitestContext, options: object): void {
  running = context.vitest;
  // Vitest can keep modules on disk, and must not reuse a compiled one for a run with coverage.
  const defineKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
  defineKey?.(() => JSON.stringify([options, isUnderVitestCoverage()]));
}
