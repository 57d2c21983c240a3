import rustyEnum, { type ViteOptions } from "rusty-enum/vite";

type PluginOption = import("vite", { with: { "resolution-mode": "import" }}).PluginOption;

const options: ViteOptions = { include: [/src/, "lib/**"], methods: "assume", dev: true };
export const plugins: PluginOption[] = [rustyEnum(), rustyEnum(options)];
// @ts-expect-error a number is no pattern
rustyEnum({ include: 1 });
// @ts-expect-error it is Vite's Plugin, not `any`
export const name: number = rustyEnum().name;
