/**
 * Returns a function that asks for `work` to run, after a delay that a later request restarts.
 * Runs never overlap, and requests that arrive during one are served by a single run after it.
 */
export function coalesce(work: () => Promise<void>): (delayMs: number) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isRunning = false;
  let isWanted = false;
  async function run(): Promise<void> {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isWanted) {
        isWanted = false;
        await work();
      }
    } finally {
      isRunning = false;
    }
  }
  return (delayMs) => {
    clearTimeout(timer);
    timer = setTimeout(run, delayMs);
  };
}
