// Builds with webpack or Rspack, which share their config: node loaders.cjs <host> [options] [entry]
const [host, options = "{}", entry = "./app/main.ts"] = process.argv.slice(2);
const isWebpack = host === "webpack";
const bundle = isWebpack ? require("webpack") : require("@rspack/core").rspack;
const rustyEnum = require(`rusty-enum/${host}`);

// webpack strips the types itself, beside a loader that leaves them.
const keepsTypes = process.env.KEEP_TYPES === "1";
const tsLoader = keepsTypes ? require.resolve("./pass-loader.cjs") : "esbuild-loader";

const logged = [];
const isVue = entry.includes("vue");
const vuePlugins = isVue ? [new (require("vue-loader").VueLoaderPlugin)()] : [];

const compiler = bundle({
  mode: "production",
  entry,
  target: "node",
  devtool: "source-map",
  optimization: { minimize: false },
  cache: { type: isWebpack ? "filesystem" : "persistent" },
  ...(keepsTypes && { experiments: { typescript: true } }),
  module: {
    rules: [
      isVue && { test: /\.vue$/, loader: "vue-loader" },
      { resourceQuery: /text/, type: "asset/source" },
      isWebpack
        ? { test: /\.ts$/, loader: tsLoader }
        : {
            test: /\.ts$/,
            loader: "builtin:swc-loader",
            options: { jsc: { parser: { syntax: "typescript" } } },
          },
    ].filter(Boolean),
  },
  plugins: [rustyEnum(JSON.parse(options)), ...vuePlugins],
});

compiler.hooks.infrastructureLog.tap("test", (_, type, [text]) => {
  if (type === "info") logged.push(text);
  return true;
});

compiler.run((error, stats) => {
  if (error) throw error;
  if (stats.hasErrors()) throw new Error(stats.toString());
  const { warnings, modules } = stats.toJson({
    all: false,
    warnings: true,
    modules: true,
    cachedModules: true,
    orphanModules: true,
  });
  const built = modules.some((module) => module.built && module.name.endsWith("job.ts"));
  console.log(JSON.stringify({ warnings: warnings.map(({ message }) => message), built, logged }));
  compiler.close(() => {});
});
