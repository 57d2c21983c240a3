import type { NextConfig } from "next";
import type { Options as BabelOptions } from "rusty-enum/babel";
import { type Options, withRustyEnum } from "rusty-enum/next";
import { afterEach, expect, expectTypeOf, test, vi } from "vitest";

const defaults = { methods: "guard", importSources: [], report: false };
const ours = (options = {}) => ["rusty-enum/swc", { ...defaults, ...options }];
const wrapped = { basePath: "/shop", experimental: { swcPlugins: [ours()] } };
const context = { defaultConfig: {} };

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

test("other plugins and experiments are kept", () => {
  const swcPlugins = Object.freeze([["other", { level: 1 }]]);
  expect(withRustyEnum({ experimental: { taint: true, swcPlugins } }, { methods: "skip" })).toEqual(
    {
      experimental: {
        taint: true,
        swcPlugins: [["other", { level: 1 }], ours({ methods: "skip" })],
      },
    },
  );
});

test("a plugin already listed keeps its place, and the later options win", () => {
  const swcPlugins = [
    ["rusty-enum/swc", { methods: "skip", importSources: ["@/enum"] }],
    ["other", {}],
  ];
  const twice = withRustyEnum(withRustyEnum({ experimental: { swcPlugins } }), {
    methods: "assume",
  });
  expect(twice.experimental.swcPlugins).toEqual([
    ours({ methods: "assume", importSources: ["@/enum"] }),
    ["other", {}],
  ]);
});

test("the report adds to the user's webpack function, and adds none under Turbopack", () => {
  const own: NextConfig = { webpack: (base) => ({ ...base, name: "own" }) };
  const config = withRustyEnum(own, { report: true });
  expect(config.webpack?.({ plugins: ["first"] }, { config } as never)).toEqual({
    name: "own",
    plugins: ["first", { apply: expect.any(Function) }],
  });

  vi.stubEnv("TURBOPACK", "auto");
  expect(withRustyEnum({}, { report: true })).not.toHaveProperty("webpack");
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
