import rustyEnum from "rusty-enum/vite";

export default {
  plugins: [rustyEnum()],
  worker: { plugins: () => [rustyEnum({ exclude: /program/ })] },
};
