import type { NextConfig } from "next";
import type { Options as BabelOptions } from "rusty-enum/babel";
import { type Options, withRustyEnum } from "rusty-enum/next";
import { afterEach, describe, expect, expectTypeOf, onTestFinished, test, vi } from "vitest";

const context = { defaultConfig: {} };
const wrapped = {
  basePath: "/shop",
  experimental: { webpackBuildWorker: true },
  turbopack: expect.any(Object),
  webpack: expect.any(Function),
};
const scripts = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";

// biome-ignore lint/suspicious/noExplicitAny: Next types webpack's config as `any` too
type Rule = any;

const turbopackRules = (config: NextConfig): Rule[] => config.turbopack?.rules?.[scripts] as Rule[];
const webpackRules = (config: NextConfig): Rule[] =>
  config.webpack?.({ module: { rules: [] } }, { config } as never).module.rules;

/** The options of each of our loaders: Turbopack's, then webpack's. */
const loaderOptions = (config: NextConfig) =>
  [...turbopackRules(config), ...webpackRules(config)].map(
    (rule) => (rule.loaders ?? rule.use)[0].options.options,
  );

afterEach(() => vi.unstubAllEnvs());

test("an object stays an object, and the original is unchanged", () => {
  expect(withRustyEnum(Object.freeze({ basePath: "/shop" }))).toEqual(wrapped);
});

test("a function stays a function, and gets Next's arguments", () => {
  const make = vi.fn((_phase: string, _context: object) => ({ basePath: "/shop" }));
  expect(withRustyEnum(make)("phase-test", context)).toEqual(wrapped);
  expect(make).toHaveBeenCalledExactlyOnceWith("phase-test", context);
});

test("an async function and a promise resolve to the wrapped config", async () => {
  await expect(withRustyEnum(async () => ({ basePath: "/shop" }))()).resolves.toEqual(wrapped);
  await expect(withRustyEnum(Promise.resolve({ basePath: "/shop" }))).resolves.toEqual(wrapped);
});

test("other plugins, experiments and rules are kept", () => {
  const own = {
    experimental: { taint: true, swcPlugins: [["other", { level: 1 }]] },
    turbopack: { root: "/app", rules: { "*.svg": ["svgr"], [scripts]: { loaders: ["mine"] } } },
  };
  const before = structuredClone(own);
  expect(withRustyEnum(own)).toMatchObject({
    experimental: before.experimental,
    turbopack: {
      root: "/app",
      rules: { "*.svg": ["svgr"], [scripts]: [{ loaders: ["mine"] }, { condition: {} }] },
    },
  });
  expect(own).toEqual(before);
});

test("the loader takes over from a listed rusty-enum/swc, and the later options win", () => {
  const swcPlugins: [string, Record<string, unknown>][] = [
    ["rusty-enum/swc", { methods: "skip", importSources: ["@/enum"] }],
    ["other", {}],
  ];
  const once = withRustyEnum({ experimental: { swcPlugins } }, { report: true });
  const twice = withRustyEnum(once, { methods: "assume" });
  const options = { methods: "assume", importSources: ["@/enum"], report: true };
  expect(twice.experimental.swcPlugins).toEqual([["other", {}]]);
  expect(loaderOptions(twice)).toMatchObject([options, options]);
});

test("Turbopack gets options that survive JSON, and a filter that passes over String's match", () => {
  const [{ loaders, condition }] = turbopackRules(withRustyEnum({}, { methods: undefined }));
  expect(JSON.parse(JSON.stringify(loaders))).toStrictEqual(loaders);
  const texts = ["job.match({})", 'import { ifLet } from "rusty-enum"', "text.match(/a/)"];
  expect(texts.map((text) => condition.all[1].content.test(text))).toEqual([true, true, false]);
});

describe("under webpack", () => {
  test("the user's function runs first, on the rules as Next made them", () => {
    const own: NextConfig = {
      webpack: ({ module }) => ({ module: { rules: [`saw ${module.rules.length}`] } }),
    };
    expect(webpackRules(withRustyEnum(own))).toMatchObject(["saw 0", { enforce: "pre" }]);
  });

  test("only transpilePackages are compiled in node_modules", () => {
    const [{ exclude }] = webpackRules(withRustyEnum({ transpilePackages: ["@acme/ui"] }));
    const files = [
      "/app/page.tsx",
      "/app/node_modules/.pnpm/@acme+ui@1/node_modules/@acme/ui/index.js",
      "C:\\app\\node_modules\\@acme\\ui\\index.js",
      "/app/node_modules/@acme/ui-kit/index.js",
      "/app/node_modules/@acme/ui/node_modules/dep/index.js",
    ];
    expect(files.map(exclude)).toEqual([false, false, false, true, true]);
  });

  test.each<[NextConfig, boolean | undefined]>([
    [{}, true],
    [{ webpack: (base) => base }, undefined],
    [{ experimental: { webpackBuildWorker: false } }, false],
  ])("the build worker stays as it was with %o", (config, expected) => {
    expect(withRustyEnum(config).experimental?.webpackBuildWorker).toBe(expected);
  });
});

test("a webpack function that Turbopack would ignore is pointed out, as Next does", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  vi.stubEnv("RUSTY_ENUM_NEXT_WARNED", "");
  vi.stubEnv("TURBOPACK", "auto");
  const webpack = (base: object) => base;
  withRustyEnum(withRustyEnum({}));
  withRustyEnum({ webpack, turbopack: {} });
  expect(warn).not.toHaveBeenCalled();
  withRustyEnum({ webpack });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("`webpack` function"));
});

test("nothing is compiled under coverage", () => {
  const coverage = ["swc-plugin-coverage-instrument", {}];
  const instrumented = { experimental: { swcPlugins: [coverage, ["rusty-enum/swc", {}]] } };
  expect(withRustyEnum(instrumented)).toEqual({ experimental: { swcPlugins: [coverage] } });
  vi.stubEnv("NODE_V8_COVERAGE", "coverage");
  expect(withRustyEnum({ basePath: "/shop" })).toEqual({ basePath: "/shop" });
});

test.each([
  [{ method: "skip" }, 'unknown option "method". Valid options: methods, importSources, report.'],
  [{ methods: "fast" }, '"guard", "assume" or "skip"'],
  [{ importSources: "@/enum" }, "an array of module names"],
  [{ report: "data" }, 'option "report" must be true or false in Next'],
  [null, "options must be an object"],
])("options %j are refused at the call", (options, message) => {
  expect(() => withRustyEnum(() => ({}), options as never)).toThrow(message);
});

test("what is no config is refused by name", async () => {
  expect(() => withRustyEnum(undefined as never)).toThrow(/needs a Next config.*got undefined/);
  expect(() => withRustyEnum([])).toThrow(/needs a Next config.*got an array/);
  await expect(withRustyEnum(async () => null)()).rejects.toThrow(/needs a Next config.*got null/);
  expect(() => withRustyEnum({ experimental: { swcPlugins: {} } })).toThrow(
    "experimental.swcPlugins must be an array",
  );
});

test("the types follow the config's form", () => {
  const object: NextConfig = withRustyEnum({ output: "standalone" });
  expectTypeOf(withRustyEnum(object)).toEqualTypeOf<NextConfig>();
  expectTypeOf(withRustyEnum(Promise.resolve(object))).toEqualTypeOf<Promise<NextConfig>>();
  const make = (_phase: string, { defaultConfig }: { defaultConfig: NextConfig }) => defaultConfig;
  expectTypeOf(withRustyEnum(make)).toEqualTypeOf<typeof make>();
  const inline = withRustyEnum((phase) => ({ distDir: phase.toUpperCase() }));
  expect(inline("out").distDir).toBe("OUT");
  expectTypeOf<keyof Options>().toEqualTypeOf<keyof BabelOptions>();
  expectTypeOf<Omit<Options, "report">>().toEqualTypeOf<Omit<BabelOptions, "report">>();
});
