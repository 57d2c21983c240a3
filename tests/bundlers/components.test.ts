import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import rustyEnum from "rusty-enum/vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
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
    expect(warnings.filter((line) => line.includes("left to the runtime"))).toEqual([
      expect.stringContaining(`${leftAt} left to the runtime (spread)`),
    ]);
  });
});

describe("a Vue template", () => {
  const project = (script, template) => ({
    "main.js": vueProject["main.js"],
    "other.js": 'export const shout = (text) => text + "!";',
    "App.vue": `${script}\n<template><p>${template}</p></template>`,
  });
  const setup = `<script setup>
    import { ifLet as when, match } from "rusty-enum";
    import { shout } from "./other.js";
    const { job } = defineProps(["job"]);
    const arms = { Run: () => "left" };
    const left = job.match({ ...arms });
    </script>`;
  const build = async (files) => {
    // Only then does Vue put the template inside `setup`.
    vi.stubEnv("NODE_ENV", "production");
    onTestFinished(() => vi.unstubAllEnvs());
    const built = await buildProject(files, [vue(), rustyEnum({ report: true })], {
      ssr: true,
      logLevel: "info",
    });
    return { ...built, html: (await built.load()).html };
  };

  test("has its calls of our imports compiled, and nothing else changed", async () => {
    const template = `{{ match(job, { Run: (n) => shout(n) }) }} {{ when(job, "Run", (n) => -n) }} _unref(match)(job)`;
    const { code, html, notes } = await build(project(setup, template));
    expect(html).toBe("<p>2! -2 _unref(match)(job)</p>");
    expect(code).toContain("unref(shout)(");
    expect(notes).toEqual([expect.stringContaining("2 of 3 sites compiled")]);
  });

  test("has a call that is left reported beside the script's", async () => {
    const { html, warnings } = await build(project(setup, "{{ match(job, arms) }}"));
    expect(html).toBe("<p>left</p>");
    expect(warnings).toEqual([
      expect.stringContaining("App.vue:6:22 left to the runtime (spread)"),
      expect.stringContaining("left to the runtime (arms-not-literal)"),
    ]);
  });

  test("that reads match from its component is told what to do", async () => {
    const script = `<script>import { match } from "rusty-enum";
      export default { props: ["job"], methods: { match } };</script>`;
    const { html, warnings } = await build(project(script, "{{ match(job, { Run: (n) => n }) }}"));
    expect(html).toBe("<p>2</p>");
    expect(warnings).toEqual([expect.stringMatching(/App\.vue has match.*<script setup>/)]);
  });
});
