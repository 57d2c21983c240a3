import { AddressBar } from "./address-bar.ts";
import { coalesce } from "./coalesce.ts";
import { compileOnce } from "./compile/client.ts";
import type { CompileError, Note, Span } from "./compile/result.ts";
import { Panes } from "./editor/panes.ts";
import { typeHelp } from "./editor/type-help.ts";
import { frontPage } from "./examples.ts";
import { benchmark, demonstrate, resetExperiments, run } from "./experiments.ts";
import type { Settings } from "./settings.ts";
import { TypeClient } from "./typescript/client.ts";
import { setUpControls } from "./ui/controls.ts";
import { byId, setNotice } from "./ui/dom.ts";
import { showLoading, showOutputStatus } from "./ui/output-status.ts";
import { setUpShare } from "./ui/share.ts";
import { showNoSites, showSites } from "./ui/sites-panel.ts";
import { showSourceStatus } from "./ui/source-status.ts";
import { setUpTheme } from "./ui/theme.ts";

const typingPauseMs = 120;

let settings: Settings = frontPage;
let compileError: CompileError | undefined;
let warnings: Note[] = [];
let isSwcLoaded = false;
/** Stops waiting for a compiler that is still loading, so that the other one can be used. */
let stopWaiting = (): void => {};
/** False only while the editor holds an example that the page itself put there. */
let needsConsentToRun = true;

const types = new TypeClient(showProblems);

const panes = new Panes(
  {
    onFocus: () => types.start(),
    onEdit(source) {
      needsConsentToRun = true;
      apply({ ...settings, source }, typingPauseMs);
      addressBar.saveSoon(settings);
    },
  },
  typeHelp(() => types.loaded),
);

const showControls = setUpControls({
  onExample(source) {
    needsConsentToRun = false;
    apply({ ...settings, source: panes.load(source) });
    addressBar.push(settings);
  },
  onOption(change) {
    apply({ ...settings, ...change });
    addressBar.save(settings);
  },
});

const addressBar = new AddressBar({
  onOpen(linked) {
    needsConsentToRun = location.hash !== "" || linked !== undefined;
    const opened = linked ?? frontPage;
    apply({ ...opened, source: panes.load(opened.source) });
    // Whoever shared it may have meant to show a type error.
    if (linked) types.start();
  },
  onProblem: (message) => setNotice(byId("page-notice"), message),
});

const scheduleCompile = coalesce(async () => {
  const asked = settings;
  const isLoading = asked.compiler === "swc" && !isSwcLoaded;
  if (isLoading) showLoading(asked.compiler);
  const superseded = new Promise<undefined>((resolve) => {
    if (isLoading) stopWaiting = () => resolve(undefined);
  });
  const result = await Promise.race([compileOnce(asked), superseded]);
  if (!result || asked !== settings) return;
  compileError = "error" in result ? result.error : undefined;
  if ("error" in result) showNoSites();
  else {
    isSwcLoaded ||= result.compiler === "swc";
    warnings = result.sites.flatMap(({ notes }) => notes.filter((note) => note.isWarning));
    panes.show(result);
    showSites(result.sites, reveal);
  }
  showOutputStatus(result);
  showProblems();
  byId("output").ariaBusy = "false";
});

function apply(next: Settings, delayMs = 0): void {
  settings = next;
  warnings = [];
  stopWaiting();
  setNotice(byId("page-notice"), undefined);
  byId("output").ariaBusy = "true";
  showControls(settings);
  resetExperiments();
  scheduleCompile(delayMs);
  types.update(settings.source);
  if (!needsConsentToRun) demonstrate(settings);
}

function reveal(span: Span): void {
  panes.reveal(span);
}

function showProblems(): void {
  showSourceStatus(compileError, types.status, reveal);
  if (compileError?.offset !== undefined) {
    const { offset, message } = compileError;
    panes.showProblems([{ from: offset, to: offset + 1, message }]);
  } else {
    panes.showProblems([...(typeof types.status === "string" ? [] : types.status), ...warnings]);
  }
}

byId("run").addEventListener("click", () => run(settings));
byId("benchmark").addEventListener("click", () => benchmark(settings));
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  (event.shiftKey ? benchmark : run)(settings);
});

setUpTheme(byId("theme"));
setUpShare(() => addressBar.save(settings));
showProblems();
addressBar.open();
