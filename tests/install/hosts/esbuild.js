import { build } from "esbuild";
import rustyEnum from "rusty-enum/esbuild";

await build({
  entryPoints: ["app/main.ts"],
  bundle: true,
  plugins: [rustyEnum()],
  outdir: "dist",
  sourcemap: true,
});
