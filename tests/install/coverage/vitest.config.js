import rustyEnum from "rusty-enum/vite";
import istanbul from "vite-plugin-istanbul";

const plugins = {
  ours: () => rustyEnum({ dev: true }),
  istanbul: () => istanbul({ include: "job.js" }),
};

export default {
  plugins: JSON.parse(process.env.PLUGINS).map((name) => plugins[name]()),
  test: {
    include: ["job.check.js"],
    coverage: { include: ["job.js"], reporter: ["json-summary"] },
    experimental: { fsModuleCache: process.env.DISK_CACHE === "1" },
  },
};
