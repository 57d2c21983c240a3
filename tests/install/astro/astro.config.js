import mdx from "@astrojs/mdx";
import rustyEnum from "rusty-enum/vite";

export default {
  integrations: [mdx()],
  vite: { plugins: [rustyEnum({ report: true })] },
};
