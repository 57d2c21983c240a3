import babel from "@rolldown/plugin-babel";
import rustyEnum from "rusty-enum/vite";
import istanbul from "vite-plugin-istanbul";

const plugins = {
  ours: () => rustyEnum({ dev: true }),
  istanbul: () => istanbul({ include: "job.js" }),
  babel: () => babel({ plugins: [["istanbul", { include: ["job.js"] }]] }),
  "renamed babel": async () => ({ ...(await plugins.babel()), name: "renamed" }),
};

const cache = { fsModuleCache: process.env.DISK_CACHE === "1" };

export default {
  plugins: JSON.parse(process.env.PLUGINS).map((name) => plugins[name]()),
  test: {
    include: ["job.check.js"],
    coverage: { include: ["job.js"], reporter: ["json-summary"] },
    // Vitest 5 has moved the option.
    ...(process.env.IS_VITEST_5 ? cache : { experimental: cache }),
  },
};
