import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import rustyEnum from "rusty-enum/vite";
import { describe, expect, test } from "vitest";
import { buildProject, switchesIn } from "./project.js";

const job = 'import { Enum } from "rusty-enum"; const job = Enum().Run(2);';

const vueProject = {
  "main.js": `${job} import { createSSRApp } from "vue"; import App from "./App.vue";
    import { renderToString } from "vue/server-renderer";
    export const html = await renderToString(createSSRApp(App, { job }));`,
  "App.vue": `<script lang="ts">
export const plain = (job: any) => job.match({ Run: (n: number) => n + 1 });
</script>
<script setup lang="ts" generic="T extends Array<1>">
import { match } from "rusty-enum";
import { computed } from "vue";
const props = defineProps<{ job: any }>();
const label = computed(() => match(props.job, { Run(n: number) { return n * 10; } }));
const left = props.job.match({ ...{ Run: () => "left" } });
</script>
<template><p>{{ plain(job) }} {{ label }} {{ left }} {{ job.match({ Run: (n) => -n }) }}</p></template>`,
};

const svelteProject = {
  "main.js": `${job} import { render } from "svelte/server"; import App from "./App.svelte";
    export const html = render(App, { props: { job } }).body;`,
  "Legacy.svelte": `<script>
  export let job;
  $: negated = job.match({ Run(n) { const m = -n; return m; } });
</script>{negated}`,
  "App.svelte": `<script module lang="ts">
  const plain = (job: any) => job.match({ Run: (n: number) => n + 1 });
</script>
<script lang="ts">
  import { match } from "rusty-enum";
  import Legacy from "./Legacy.svelte";
  let { job }: { job: any } = $props();
  const label = $derived(match(job, { Run(n: number) { return n * 10; } }));
  const left = $derived(job.match({ ...{ Run: () => "left" } }));
</script>
<p>{plain(job)} {label} {left} <Legacy {job} /></p>`,
};

describe.each([
  ["Vue", vueProject, vue, "App.vue:9:24"],
  ["Svelte", svelteProject, () => svelte({ configFile: false }), "App.svelte:9:29"],
])("%s script blocks", (_, files, framework, leftAt) => {
  const text = ({ html }) => html.replace(/<[^>]*>/g, "");

  test("render the same with and without the plugin", async () => {
    const plain = await buildProject(files, [framework()], { ssr: true });
    const compiled = await buildProject(files, [rustyEnum(), framework()], { ssr: true });
    expect(switchesIn(plain.code)).toBe(0);
    expect(switchesIn(compiled.code)).toBeGreaterThanOrEqual(2);
    expect(text(await plain.load())).toBe("3 20 left -2");
    expect((await compiled.load()).html).toBe((await plain.load()).html);
  });

  test("compile for the client, and report places in the component", async () => {
    const main = `export { default } from "./App.${leftAt.split(/[.:]/)[1]}";`;
    const plugins = [framework(), rustyEnum({ report: true })];
    const { code, warnings } = await buildProject({ ...files, "main.js": main }, plugins);
    expect(switchesIn(code)).toBeGreaterThanOrEqual(2);
    expect(warnings.filter((line) => line.includes("rusty-enum:"))).toEqual([
      expect.stringContaining(`${leftAt} left to the runtime (spread)`),
    ]);
  });
});
