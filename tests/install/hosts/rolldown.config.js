import rustyEnum from "rusty-enum/rolldown";

export default {
  input: "app/main.ts",
  plugins: [rustyEnum()],
  output: { dir: "dist", sourcemap: true },
};
