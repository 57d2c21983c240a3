import { type Browser, firefox } from "playwright-core";
import { findProgram } from "./find-program.js";

/** Starts the machine's own Firefox, headless. This channel needs no patched build. */
export function launchFirefox(): Promise<Browser> {
  return firefox.launch({
    channel: "moz-firefox",
    executablePath: findProgram("Firefox", ["firefox", "firefox-esr"], "FIREFOX_PATH"),
    firefoxUserPrefs: {
      "app.update.enabled": false,
      "datareporting.policy.dataSubmissionEnabled": false,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "toolkit.telemetry.enabled": false,
    },
  });
}
