import { type Browser, chromium } from "playwright-core";
import { findProgram } from "./find-program.js";

const names = ["chromium", "chromium-browser", "google-chrome", "chrome"];

/** Starts the machine's own Chromium, headless. */
export function launchChromium(args: string[] = []): Promise<Browser> {
  const executablePath = findProgram("Chromium", names, "CHROMIUM_PATH");
  return chromium.launch({ executablePath, args: ["--disable-quic", ...args] });
}
