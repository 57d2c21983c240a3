import { useReducer } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Enum, type EnumType, ifLet, match } from "rusty-enum";

interface Upload {
  Idle: null;
  Sending: number;
  Done: { url: string };
}
interface Action {
  Start: null;
  Sent: number;
}
type State = EnumType<Upload>;
const Upload = Enum<Upload>();
const Action = Enum<Action>();

function next(state: State, action: EnumType<Action>): State {
  return match(action, {
    Start: () => Upload.Sending(0),
    Sent(amount) {
      const before = ifLet(state, "Sending", (percent) => percent);
      if (before === null) return state;
      if (before + amount < 100) return Upload.Sending(before + amount);
      return Upload.Done({ url: "/cat.png" });
    },
  });
}

// JSX has no room for a switch, so the match gets a function of its
// own, called on the spot. React Compiler and Solid still see one call.
function Uploader({ initial }: { initial: State }) {
  const [state, send] = useReducer(next, initial);
  return (
    <p>
      {match(state, {
        Idle: () => (
          <button type="button" onClick={() => send(Action.Start())}>
            Upload
          </button>
        ),
        Sending: (percent) => <progress value={percent} max={100} />,
        Done: ({ url }) => <a href={url}>Open</a>,
      })}
    </p>
  );
}

const actions = [Action.Start(), Action.Sent(60), Action.Sent(40)];

let state = Upload.Idle();
console.log(renderToStaticMarkup(<Uploader initial={state} />));
for (const action of actions) {
  state = next(state, action);
  console.log(renderToStaticMarkup(<Uploader initial={state} />));
}

// Times the reducer alone: rendering would dwarf it.
export const bench = () => actions.reduce(next, Upload.Idle());
