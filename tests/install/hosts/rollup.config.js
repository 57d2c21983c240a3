import esbuild from "rollup-plugin-esbuild";
import rustyEnum from "rusty-enum/rollup";

export default {
  input: "app/main.ts",
  external: ["rusty-enum"],
  plugins: [rustyEnum(), esbuild()],
  output: { dir: "dist", sourcemap: true },
};
