import { currentEntry, draftOf, dropDraft, keepDraft, newEntry } from "./drafts.ts";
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

  constructor(private readonly listeners: Listeners) {
    addEventListener("popstate", () => this.open());
  }

  open(): void {
    clearTimeout(this.#timer);
    const { hash } = location;
    const draft = draftOf(currentEntry());
    this.#enqueue(async () => {
      try {
        this.listeners.onOpen(draft ?? (hash === "" ? undefined : await decodeLink(hash)));
      } catch (error) {
        // The address stays as it is, so that the link can still be copied or repaired.
        this.listeners.onOpen(undefined);
        this.listeners.onProblem(`${messageOf(error)} The first example is shown instead.`);
      }
    });
    if (draft) this.save(draft);
  }

  /** After a pause, because browsers ration history updates. */
  saveSoon(settings: Settings): void {
    clearTimeout(this.#timer);
    keepDraft(currentEntry(), settings);
    this.#timer = window.setTimeout(() => this.save(settings), 300);
  }

  /** Resolves with whether the address now holds the settings. */
  save(settings: Settings): Promise<boolean> {
    clearTimeout(this.#timer);
    const entry = currentEntry();
    keepDraft(entry, settings);
    return this.#enqueue(async () => {
      try {
        const link = await encodeLink(settings);
        if (currentEntry() !== entry) return false;
        history.replaceState(entry, "", link);
        dropDraft(entry, settings);
        return true;
      } catch (error) {
        this.listeners.onProblem(messageOf(error));
        return false;
      }
    });
  }

  /** Adds a history entry, so that Back returns to the program before. */
  push(settings: Settings): void {
    history.pushState(newEntry(), "");
    this.save(settings);
  }

  #enqueue<T>(step: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(step);
    this.#queue = result.catch(() => {});
    return result;
  }
}
