import rustyEnum from "rusty-enum/vite";

export default {
  plugins: [rustyEnum()],
  build: { ssr: "app/main.ts", sourcemap: true },
};
