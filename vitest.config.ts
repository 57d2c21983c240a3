import { defineConfig } from "vitest/config";

const generated = ["**/node_modules/**", "**/dist/**", "**/.next/**", "**/.scratch/**"];
const slow = "**/*.e2e.test.ts";

export default defineConfig({
  test: {
    // Load the built package as Node would, not through Vite's module runner.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Vitest would keep a core free, which halves the speed on a machine with two.
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["**/*.test.ts"],
          exclude: [...generated, slow],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: "e2e",
          include: [slow],
          exclude: generated,
          fileParallelism: false,
          testTimeout: 300_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
