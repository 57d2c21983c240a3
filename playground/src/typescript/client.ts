import { coalesce } from "../coalesce.ts";
import { connect, type Remote } from "../connect.ts";
import { messageOf } from "../errors.ts";
import type { TypeStatus } from "../ui/source-status.ts";
import type { Checker } from "./checker.ts";

/** Keeps `status` in step with the source. TypeScript is large, so nothing loads until `start`. */
export class TypeClient {
  status: TypeStatus = "Types are checked once you click into the code";
  /** Set when the checker has answered once, and so will answer quickly. */
  loaded: Remote<Checker> | undefined;
  #checker: Remote<Checker> | undefined;
  #source = "";
  readonly #schedule = coalesce(() => this.#check());

  constructor(private readonly onStatus: () => void) {}

  start(): void {
    if (this.#checker) return;
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.#checker = connect(worker, "TypeScript");
    this.#set("Loading TypeScript…");
    this.#schedule(0);
  }

  update(source: string): void {
    if (source === this.#source) return;
    this.#source = source;
    if (this.loaded) this.#set("Checking types…");
    this.#schedule(300);
  }

  async #check(): Promise<void> {
    const source = this.#source;
    if (!this.#checker) return;
    let status: TypeStatus;
    try {
      status = await this.#checker.problems(source);
      this.loaded = this.#checker;
    } catch (error) {
      status = `Types were not checked: ${messageOf(error)}`;
    }
    if (source === this.#source) this.#set(status);
  }

  #set(status: TypeStatus): void {
    this.status = status;
    this.onStatus();
  }
}
