import { type Browser, launch } from "puppeteer-core";
import { findProgram } from "../../scripts/find-program.ts";

/** Starts the machine's own Firefox, headless. Playwright can drive only its own patched build. */
export function launchFirefox(): Promise<Browser> {
  return launch({
    browser: "firefox",
    executablePath: findProgram("Firefox", ["firefox", "firefox-esr"], "FIREFOX_PATH"),
    defaultViewport: { width: 1440, height: 1000 },
    extraPrefsFirefox: {
      "app.update.enabled": false,
      "datareporting.policy.dataSubmissionEnabled": false,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "toolkit.telemetry.enabled": false,
    },
  });
}
