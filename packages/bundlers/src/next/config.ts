// The parts of Next's config that are read here. Its own types would need Next installed.
export interface WebpackConfig {
  module?: { rules?: unknown[] };
}

export type SwcPlugin = [name: string, options: object];

export interface Config {
  experimental?: { swcPlugins?: SwcPlugin[]; webpackBuildWorker?: boolean };
  transpilePackages?: string[];
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: { config: Config }) => WebpackConfig) | null;
}
