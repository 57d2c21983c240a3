// Ordinary components. Each takes a `job`, and the gallery shows it for every variant in turn.
import {
  createContext,
  forwardRef,
  memo,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from "react";
import { Enum, Err, ifLet, match, None, Ok, Option, Some } from "rusty-enum";

export const Job = Enum();
const Theme = createContext("light");
const parse = (text) => (text.length > 1 ? Ok(text.length) : Err("short"));
const Card = ({ title, children, footer }) => (
  <section title={title}>
    {children}
    {footer?.()}
  </section>
);

export function Returned({ job }) {
  const theme = useContext(Theme);
  return match(job, { Log: (text) => <b className={theme}>{text}</b>, _: () => <i /> });
}

export function ReturnedByMethod({ job }) {
  const theme = useContext(Theme);
  return job.match({ Log: (text) => <b className={theme}>{text}</b>, _: () => <i /> });
}

// No JSX and no hook of its own, so React Compiler takes it for no component.
export const OnlyInArms = ({ job }) => match(job, { Log: (text) => <b>{text}</b>, _: () => null });

export const Child = ({ job }) => <p>{match(job, { Log: (text) => text, _: () => "-" })}</p>;

export const Attribute = ({ job }) => (
  <p className={job.match({ Idle: () => "idle", Run: () => "busy", _: () => "other" })} />
);

export const Spread = ({ job }) => (
  <p {...match(job, { Log: (title) => ({ title }), _: () => ({}) })} />
);

export const AfterAnd = ({ job, shown = true }) => (
  <p>{shown && match(job, { Span: (from, to) => to - from, _: () => 0 })}</p>
);

export function InTernary({ job, compact = false }) {
  const text = compact ? "" : job.match({ Log: (line) => line, _: () => "none" });
  return <p>{text}</p>;
}

export function Initialiser({ job }) {
  const width = match(job, { Span: (from, to) => to - from, _: () => 1 });
  return <p style={{ width }} />;
}

export function EarlyReturn({ job }) {
  if (match(job, { Idle: () => true, _: () => false })) return <i>idle</i>;
  return <b>active</b>;
}

export function BlockArms({ job }) {
  const text = match(job, {
    Batch: (lines) => {
      for (const line of lines) if (line.length > 1) return line;
      return "all short";
    },
    _: () => "",
  });
  return <p>{text}</p>;
}

export function Destructured({ job }) {
  const { label, level } = match(job, {
    Run: ({ pid }) => ({ label: `pid ${pid}`, level: 1 }),
    _: () => ({ label: "none", level: 0 }),
  });
  return <p data-level={level}>{label}</p>;
}

export function DestructuringDefault({ job }) {
  const text =
    job.isRun() && match(job, { Run: ({ pid, user = "root" }) => `${user}:${pid}`, _: () => "" });
  return <p>{text}</p>;
}

export function ParameterDefault({ job }) {
  const text = String(match(job, { Span: (from, to, step = 1) => (to - from) / step, _: () => 0 }));
  return <p>{text}</p>;
}

export const Rest = ({ job }) => (
  <p>{match(job, { Span: (...ends) => ends.join("-"), _: () => "" })}</p>
);

export function InTry({ job }) {
  let text;
  try {
    text = JSON.stringify(match(job, { Log: (line) => JSON.parse(line), _: () => 0 }));
  } catch {
    text = "not JSON";
  }
  return <p>{text}</p>;
}

export function MethodInTry({ job }) {
  let text;
  try {
    text = job.match({ Log: (line) => line });
  } catch {
    text = "no arm";
  }
  return <p>{text}</p>;
}

export function TryInArm({ job }) {
  const size = match(job, {
    Log: (line) => {
      try {
        return JSON.parse(line);
      } catch {
        return -1;
      }
    },
    _: () => 0,
  });
  return <p>{size}</p>;
}

export function Memoised({ job }) {
  const text = useMemo(() => match(job, { Batch: (lines) => lines.join(), _: () => "" }), [job]);
  return <p>{text}</p>;
}

export function Callback({ job }) {
  const [seen, setSeen] = useState("");
  const onClick = useCallback(
    () => job.match({ Log: (text) => setSeen(text), _: () => setSeen("other") }),
    [job],
  );
  return (
    <button type="button" onClick={onClick}>
      {seen}
    </button>
  );
}

export function Handler({ job }) {
  const [total, setTotal] = useState(0);
  const onClick = () => {
    setTotal(total + match(job, { Run: ({ pid = 1 }) => pid, _: () => 1 }));
  };
  return (
    <button type="button" onClick={onClick}>
      {total}
    </button>
  );
}

export function AsyncHandler({ job }) {
  const [text, setText] = useState("");
  async function onClick() {
    try {
      const current = await Promise.resolve(job);
      current.match({ Log: (line) => setText(line) });
    } catch {
      setText("failed");
    }
  }
  return (
    <button type="button" onClick={onClick}>
      {text}
    </button>
  );
}

export function HandlerInArm({ job }) {
  const [picked, setPicked] = useState("");
  const button = match(job, {
    Log: (text) => <button type="button" onClick={() => setPicked(text)} />,
    _: () => null,
  });
  return <div title={picked}>{button}</div>;
}

export function Effect({ job }) {
  const [title, setTitle] = useState("");
  useEffect(() => {
    match(job, { Log: (text) => setTitle(text), _: () => {} });
  }, [job]);
  return <p>{title}</p>;
}

export function RefInEffect({ job }) {
  const element = useRef(null);
  useEffect(() => {
    ifLet(job, "Log", (text) => {
      element.current.title = text;
    });
  }, [job]);
  return <p ref={element} />;
}

export function InitialState({ job }) {
  const [first] = useState(
    match(job, {
      Idle: () => {
        const word = "idle";
        return word.toUpperCase();
      },
      _: () => "",
    }),
  );
  return <p>{first}</p>;
}

export function Updater() {
  const [count, setCount] = useState(None());
  const onClick = () =>
    setCount((old) => match(old, { Some: (n) => Some(n + 1), None: () => Some(0) }));
  return (
    <button type="button" onClick={onClick}>
      {count.unwrapOr("none")}
    </button>
  );
}

const reduce = (total, job) =>
  match(job, { Span: (from, to) => total + to - from, _: () => total + 1 });

export function Reducer({ job }) {
  const [total, dispatch] = useReducer(reduce, 0);
  return (
    <button type="button" onClick={() => dispatch(job)}>
      {total}
    </button>
  );
}

export const List = ({ job }) => (
  <ul>
    {[job, Job.Log("last")].map((item) =>
      match(item, { Log: (text) => <li key={text}>{text}</li>, _: () => null }),
    )}
  </ul>
);

export function Loop({ job }) {
  const items = [];
  for (const item of [job, Job.Idle()])
    items.push(match(item, { Idle: () => "idle", _: () => "busy" }));
  return <p>{items.join()}</p>;
}

export function LoopTest({ job }) {
  let dots = "";
  for (let at = 0; at < match(job, { Span: (_, to) => to, _: () => 1 }); at++) dots += ".";
  return <p>{dots}</p>;
}

export function PushInArm({ job }) {
  const classes = ["job"];
  match(job, { Run: () => classes.push("running"), _: () => classes.push("still") });
  return <p className={classes.join(" ")} />;
}

export function Nested({ job }) {
  const text = match(job, {
    Log: (line) => parse(line).match({ Ok: (size) => `${size} letters`, Err: (why) => why }),
    _: () => "",
  });
  return <p>{text}</p>;
}

export const IfLet = ({ job }) => <p>{ifLet(job, "Log", (text) => <b>{text}</b>) ?? "no log"}</p>;

export function Nullable({ job }) {
  const pid = Option.fromNullable(ifLet(job, "Run", (run) => run.pid));
  return <p>{pid.match({ Some: (n) => `#${n}`, None: () => "none" })}</p>;
}

export const Template = ({ job }) => (
  <p title={`job: ${match(job, { Log: (text) => text, _: () => "?" })}`} />
);

export const RenderProp = ({ job }) => (
  <Card
    title="job"
    footer={() => match(job, { Log: (text) => <small>{text}</small>, _: () => null })}
  >
    {job.match({ Idle: () => "idle", _: () => "busy" })}
  </Card>
);

export function PickedTag({ job }) {
  const Tag = match(job, { Log: () => "code", _: () => "span" });
  return <Tag>tag</Tag>;
}

export function LaterConstant({ job }) {
  const describe = match(job, { Log: (text) => () => prefix + text, _: () => () => prefix });
  const prefix = String(job.isLog());
  return <p>{describe()}</p>;
}

export const Wrapped = memo(function WrappedView({ job }) {
  const text = job.isLog() ? match(job, { Log: (line = "") => line, _: () => "" }) : "";
  return <p>{text}</p>;
});

export const Forwarded = forwardRef(({ job }, ref) => {
  const text = job.isRun() && match(job, { Run: ({ user = "root" }) => user, _: () => "" });
  return <p ref={ref}>{text}</p>;
});

function useSummary(job) {
  const theme = useContext(Theme);
  return [theme, job.isRun() && match(job, { Run: ({ user = theme }) => user, _: () => "" })];
}

export const CustomHook = ({ job }) => <p>{useSummary(job).join()}</p>;

// Called as a plain function outside of rendering, which a hook added to it would break.
function Badge(job) {
  return match(job, { Idle: () => <i>idle</i>, _: () => null });
}
const idleBadge = Badge(Job.Idle());

export const Prebuilt = () => <p>{idleBadge}</p>;
