// esbuild gives a file to the first plugin that loads it, and to no other. It does not tell one
// plugin what the others load, so the only way to know is to watch them being set up.
import type { OnLoadOptions, Plugin } from "esbuild";

/** Fills the list once esbuild sets the plugin up, at which the plugin gets its own `setup` back. */
function loadersOf(plugin: Plugin): OnLoadOptions[] {
  const loaders: OnLoadOptions[] = [];
  const { setup } = plugin;
  const watched: Plugin["setup"] = (build) => {
    plugin.setup = setup;
    return setup({
      ...build,
      onLoad(options, callback) {
        loaders.push(options);
        build.onLoad(options, callback);
      },
    });
  };
  // A frozen plugin may load anything.
  return Reflect.set(plugin, "setup", watched) ? loaders : [{ filter: /^/ }];
}

/** Call it during set-up. The function that it gives names the plugins that would load a file. */
export function watchLoaders(plugins: Plugin[]): (path: string) => string[] {
  const watched = plugins.map((plugin) => ({ name: plugin.name, loaders: loadersOf(plugin) }));
  return (path) => {
    const takesFile = ({ filter, namespace }: OnLoadOptions): boolean =>
      (namespace || "file") === "file" && path.search(filter) >= 0;
    return watched.filter(({ loaders }) => loaders.some(takesFile)).map(({ name }) => name);
  };
}
