/** The peer ranges are open, so that the runtime installs anywhere. This is the check instead. */
export function requireVersion(name: string, found: string, oldest: string): void {
  if (found.localeCompare(oldest, "en", { numeric: true }) < 0) {
    throw new Error(`rusty-enum/vite needs ${name} ${oldest} or later, and this is ${found}.`);
  }
}
