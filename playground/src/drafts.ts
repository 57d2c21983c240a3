// What the address does not hold yet. Writing a link takes time, and a page can be left at any moment.
import { isSettings, type Settings } from "./settings.ts";

/** The current history entry's own key. Two entries can have the same address. */
export function currentEntry(): string {
  if (typeof history.state !== "string") history.replaceState(newEntry(), "");
  return history.state;
}

export function newEntry(): string {
  return `draft:${Date.now()}:${Math.random()}`;
}

/** A browser may refuse storage, or be out of it. The address is then all there is. */
function inStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export function keepDraft(entry: string, settings: Settings): void {
  inStorage((storage) => storage.setItem(entry, JSON.stringify(settings)));
}

export function draftOf(entry: string): Settings | undefined {
  const draft: unknown = inStorage((storage) => JSON.parse(storage.getItem(entry) ?? "null"));
  return isSettings(draft) ? draft : undefined;
}

/** Unless a later edit has replaced it. */
export function dropDraft(entry: string, saved: Settings): void {
  inStorage((storage) => {
    if (storage.getItem(entry) === JSON.stringify(saved)) storage.removeItem(entry);
  });
}
