// Matches in every part of JSX that Solid keeps up to date. `run` records the page after each job.

import { Enum, ifLet, match } from "rusty-enum";
import { createMemo, createSignal, For, Show } from "solid-js";
import { render } from "solid-js/web";

const Job = Enum();
const jobs = [
  Job.Log("a"),
  Job.Log("b"),
  Job.Idle(),
  Job.Run({ pid: 1 }),
  Job.Run({ pid: 2 }),
  Job.Log("c"),
];

const Label = (props) => <span title={props.title}>{props.children}</span>;

function Views(props) {
  const size = createMemo(() =>
    match(props.job, { Log: (text) => text.charCodeAt(0), _: () => 0 }),
  );
  const kept = [];
  return (
    <>
      <div id="child">{match(props.job, { Log: (t) => <b>{t}</b>, _: () => <i /> })}</div>
      <div>
        {props.job.match({ Log: (t) => <b>{t}</b>, Run: (run) => <u>{run.pid}</u>, _: () => null })}
      </div>
      <div>{ifLet(props.job, "Run", ({ pid }) => pid)}</div>
      <div>{props.shown && match(props.job, { Log: (t) => t, _: () => "-" })}</div>
      <div>{match(props.job, { Log: (t) => t === "b", _: () => false }) ? <b /> : <i />}</div>
      <div class={match(props.job, { Log: (t) => t, _: () => "none" })} />
      <div style={{ order: match(props.job, { Run: ({ pid }) => pid, _: () => 0 }) }} />
      <div {...match(props.job, { Log: (title) => ({ title }), _: () => ({}) })} />
      <div>{/* @once */ match(props.job, { Log: (t) => t, _: () => "" })}</div>
      <Label title={match(props.job, { Log: (t) => t, _: () => "" })}>
        {match(props.job, {
          Log: (t) => {
            kept.push(() => t);
            return kept.map((read) => read()).join();
          },
          _: () => "",
        })}
      </Label>
      <Show when={ifLet(props.job, "Log", (t) => t)}>{(text) => <b>{text()}</b>}</Show>
      <For each={[1, 2]}>{(n) => <p>{match(props.job, { Log: (t) => t + n, _: () => n })}</p>}</For>
      {match(props.job, { Run: (run) => <p>{run.pid}</p>, _: () => size() })}
    </>
  );
}

export function run() {
  const [job, setJob] = createSignal(jobs[0]);
  const container = document.body.appendChild(document.createElement("main"));
  render(() => <Views job={job()} shown={true} />, container);
  return jobs.map((next) => {
    setJob(next);
    return container.innerHTML;
  });
}
