import { examples } from "../examples.ts";
import { isCompiler, isMethods, type Settings } from "../settings.ts";
import { byId } from "./dom.ts";

interface Listeners {
  onExample(source: string): void;
  onOption(change: Partial<Settings>): void;
}

/** The example menu and the options. Returns the function that makes them show some settings. */
export function setUpControls({ onExample, onOption }: Listeners): (settings: Settings) => void {
  const menu = byId<HTMLSelectElement>("example");
  const own = Object.assign(new Option("Your own code"), { disabled: true, hidden: true });
  menu.append(...examples.map(({ title }) => new Option(title)), own);
  menu.addEventListener("change", () => {
    const example = examples[menu.selectedIndex];
    if (example) onExample(example.source);
  });

  const radios = [...document.querySelectorAll<HTMLInputElement>(".choice input")];
  for (const radio of radios) {
    radio.addEventListener("change", () => {
      const { value } = radio;
      if (isCompiler(value)) onOption({ compiler: value });
      if (isMethods(value)) onOption({ methods: value });
    });
  }

  return ({ source, compiler, methods }) => {
    const index = examples.findIndex((example) => example.source === source);
    menu.selectedIndex = index < 0 ? own.index : index;
    for (const radio of radios) radio.checked = radio.value === compiler || radio.value === methods;
  };
}
