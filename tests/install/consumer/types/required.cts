import babelPlugin = require("rusty-enum/babel");

const options: babelPlugin.Options = { report: true };
export const names = (api: object): string[] => [
  babelPlugin(api, options).name,
  babelPlugin.default(api).name,
];
