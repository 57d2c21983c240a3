import forEsbuild from "rusty-enum/esbuild";
import forRolldown from "rusty-enum/rolldown";
import forRollup, { type BundlerOptions } from "rusty-enum/rollup";
import forRspack from "rusty-enum/rspack";
import forWebpack from "rusty-enum/webpack";

const options: BundlerOptions = { include: [/src/, "lib/**"], methods: "assume" };

export const configs: [
  import("esbuild").BuildOptions,
  import("rollup").RollupOptions,
  import("rolldown", { with: { "resolution-mode": "import" }}).RolldownOptions,
  import("webpack").Configuration,
  import("@rspack/core", { with: { "resolution-mode": "import" }}).Configuration,
] = [
  { plugins: [forEsbuild(options)] },
  { plugins: [forRollup(options)] },
  { plugins: [forRolldown(options)] },
  { plugins: [forWebpack(options)] },
  { plugins: [forRspack(options)] },
];

// @ts-expect-error only Vite has a dev server to leave out
forRollup({ dev: true });
// @ts-expect-error it is the host's Plugin, not `any`
export const name: number = forEsbuild().name;
