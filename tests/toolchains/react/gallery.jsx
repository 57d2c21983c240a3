// Shows every component for each job, clicks every button, and records what the page held.
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import * as exported from "./components.jsx";

const { Job, ...components } = exported;
const jobs = [
  Job.Idle(),
  Job.Log("12"),
  Job.Log("x"),
  Job.Run({ pid: 7 }),
  Job.Span(1, 4),
  Job.Batch(["a", "bc"]),
];

const settled = () => new Promise((resolve) => setTimeout(resolve));

async function tour() {
  const container = document.body.appendChild(document.createElement("main"));
  const root = createRoot(container);
  const pages = [];
  for (const job of jobs) {
    const all = Object.entries(components).map(([name, View]) => <View key={name} job={job} />);
    flushSync(() => root.render(all));
    for (const button of container.querySelectorAll("button")) button.click();
    await settled();
    // Updates made outside of an event wait for React's scheduler.
    await new Promise((resolve) => requestIdleCallback(resolve));
    pages.push(container.innerHTML);
  }
  return pages;
}

/** An optimised component starts by asking React for a cache of so many slots. */
function isOptimised(component) {
  const render = component.type ?? component.render ?? component;
  return /^[^{]*\{\s*(?:let|const|var) [^;]*\)?\(\d+\)/.test(String(render));
}

export async function run() {
  const optimised = Object.keys(components).filter((name) => isOptimised(components[name]));
  return { optimised: optimised.sort(), pages: await tour() };
}
