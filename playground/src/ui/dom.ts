export type Child = Node | string | false | undefined;

export type Tone = "good" | "warn" | "bad" | "plain";

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found as Found;
}

/** Strings become text nodes. The page parses no HTML, so user text can only ever be text. */
export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  if (className) created.className = className;
  fill(created, ...children);
  return created;
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLElement {
  const created = element("button", className, ...children);
  created.type = "button";
  created.addEventListener("click", onClick);
  return created;
}

export function setVerdict(target: HTMLElement, tone: Tone, text: string): void {
  target.className = `verdict ${tone}`;
  target.textContent = text;
}

/** Shows a dismissible message in a `.notice`, or hides it. */
export function setNotice(target: HTMLElement, message: string | undefined): void {
  target.hidden = message === undefined;
  fill(
    target,
    element("p", "", message),
    button("", () => setNotice(target, undefined), "Dismiss"),
  );
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
