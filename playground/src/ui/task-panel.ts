import { messageOf } from "../errors.ts";
import { byId, type Child, element, fill, setVerdict, type Tone } from "./dom.ts";

export interface Report {
  tone: Tone;
  verdict: string;
  details: Child[];
}

export type Task = (signal: AbortSignal, onProgress: (done: number) => void) => Promise<Report>;

/** A panel that shows the progress, result or failure of one task at a time. */
export class TaskPanel {
  readonly #verdict: HTMLElement;
  readonly #body: HTMLElement;
  #running = new AbortController();

  constructor(
    id: string,
    private readonly text: { idle: string; busy: string },
  ) {
    this.#verdict = byId(`${id}-verdict`);
    this.#body = byId(`${id}-result`);
    this.reset();
  }

  /** Ends the task and drops its result, which no longer describes the program. */
  reset(): void {
    this.#running.abort();
    this.#show({ tone: "plain", verdict: "", details: [element("p", "hint", this.text.idle)] });
  }

  /** Resolves with the report, unless the task failed or was interrupted. */
  async start(task: Task): Promise<Report | undefined> {
    this.#running.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const progress = element("progress", "");
    progress.ariaLabel = this.text.busy;
    this.#show({ tone: "plain", verdict: this.text.busy, details: [progress] });
    try {
      const report = await task(signal, (done) => {
        progress.value = done;
      });
      signal.throwIfAborted();
      this.#show(report);
      return report;
    } catch (error) {
      const details = [element("p", "failure", messageOf(error))];
      if (!signal.aborted) this.#show({ tone: "bad", verdict: "No result", details });
      return undefined;
    }
  }

  #show({ tone, verdict, details }: Report): void {
    setVerdict(this.#verdict, tone, verdict);
    fill(this.#body, ...details);
  }
}
