import { samples } from "./samples.js";
import { Action, next, State, sourceOf } from "./ui/machine.js";
import { view } from "./ui/view.js";

const editor = document.querySelector("#source") as HTMLTextAreaElement;
const output = document.querySelector("#output") as HTMLElement;
const runButton = document.querySelector("#run") as HTMLButtonElement;
let state = State.Empty();

function dispatch(action: Action): void {
  state = next(state, action);
  // Assigning the same text would still cost the user their undo history.
  if (editor.value !== sourceOf(state)) editor.value = sourceOf(state);
  runButton.disabled = !state.isEditing();
  output.innerHTML = view(state);
}

for (const [name, source] of Object.entries(samples)) {
  const button = document.createElement("button");
  button.textContent = name;
  button.addEventListener("click", () => dispatch(Action.Load(source)));
  document.querySelector("nav")?.append(button);
}
editor.addEventListener("input", () => dispatch(Action.Type(editor.value)));
editor.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) dispatch(Action.Run());
});
runButton.addEventListener("click", () => dispatch(Action.Run()));
document.querySelector("#clear")?.addEventListener("click", () => dispatch(Action.Clear()));

dispatch(Action.Load(samples.Euclid));
