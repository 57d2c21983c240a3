import { withRustyEnum } from "rusty-enum/next";

const config = {
  productionBrowserSourceMaps: true,
  transpilePackages: ["transpiled"],
  typescript: { ignoreBuildErrors: true },
  // The user's own loader, in both bundlers, on the same files as ours.
  turbopack: { rules: { "*.jsx": [`${import.meta.dirname}/stamp-loader.cjs`] } },
  webpack(base) {
    base.module.rules.push({ test: /\.jsx$/, loader: `${import.meta.dirname}/stamp-loader.cjs` });
    return base;
  },
  ...JSON.parse(process.env.CONFIG ?? "{}"),
};

export default withRustyEnum(config, JSON.parse(process.env.OPTIONS ?? "{}"));
