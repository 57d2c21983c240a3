import { messageOf } from "./errors.ts";
import { decodeLink, encodeLink } from "./link.ts";
import type { Settings } from "./settings.ts";

interface Listeners {
  /** `settings` is undefined when the address has no usable link. */
  onOpen(settings: Settings | undefined): void;
  onProblem(message: string): void;
}

/** Keeps the settings in the URL's hash. Reads and writes happen in the order they were asked. */
export class AddressBar {
  #queue: Promise<unknown> = Promise.resolve();
  #timer: number | undefined;
  #unsaved: Settings | undefined;

  constructor(private readonly listeners: Listeners) {
    addEventListener("hashchange", () => this.open());
  }

  open(): void {
    this.#forgetUnsaved();
    const { hash } = location;
    this.#enqueue(async () => {
      try {
        this.listeners.onOpen(hash === "" ? undefined : await decodeLink(hash));
      } catch (error) {
        // The address stays as it is, so that the link can still be copied or repaired.
        this.listeners.onOpen(undefined);
        this.listeners.onProblem(`${messageOf(error)} The first example is shown instead.`);
      }
    });
  }

  /** After a pause, because browsers ration history updates. */
  saveSoon(settings: Settings): void {
    this.#forgetUnsaved();
    this.#unsaved = settings;
    this.#timer = window.setTimeout(() => this.save(settings), 300);
  }

  /** Resolves with whether the address now holds the settings. */
  save(settings: Settings): Promise<boolean> {
    return this.#write(settings, "replaceState");
  }

  /** Adds a history entry, so that Back returns to the program before. */
  push(settings: Settings): void {
    if (this.#unsaved) this.save(this.#unsaved);
    this.#write(settings, "pushState");
  }

  #write(settings: Settings, method: "replaceState" | "pushState"): Promise<boolean> {
    this.#forgetUnsaved();
    return this.#enqueue(async () => {
      try {
        history[method](null, "", await encodeLink(settings));
        return true;
      } catch (error) {
        this.listeners.onProblem(messageOf(error));
        return false;
      }
    });
  }

  #forgetUnsaved(): void {
    clearTimeout(this.#timer);
    this.#unsaved = undefined;
  }

  #enqueue<T>(step: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(step);
    this.#queue = result.catch(() => {});
    return result;
  }
}
