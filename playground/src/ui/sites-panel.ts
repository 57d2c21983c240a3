import type { Site, Span } from "../compile/result.ts";
import { button, byId, element, fill, setVerdict } from "./dom.ts";
import { asSentence, siteExplanation, siteLabel } from "./site-text.ts";

export function showNoSites(): void {
  setVerdict(byId("sites-verdict"), "plain", "");
  fill(byId("sites"), element("p", "hint", "The sites show once the source compiles."));
}

export function showSites(sites: Site[], reveal: (span: Span) => void): void {
  const [verdict, body] = [byId("sites-verdict"), byId("sites")];
  if (sites.length === 0) {
    setVerdict(verdict, "plain", "None found");
    const hint =
      "A site is a call that the compilers rewrite, such as match(x, {…}) or Result.gen(…).";
    fill(body, element("p", "hint", hint));
    return;
  }
  const compiled = sites.filter((site) => site.compiled).length;
  const tone = compiled === sites.length ? "good" : "warn";
  setVerdict(verdict, tone, `${compiled} of ${sites.length} compiled`);

  const list = element("ul", "sites");
  for (const site of sites) {
    const row = button(
      "site",
      () => reveal(site),
      element("span", "place", `${site.line}:${site.column}`),
      element("code", "", site.callee),
      element("span", `badge ${site.compiled ? "good" : "warn"}`, siteLabel(site)),
      element("span", "hint", siteExplanation(site)),
    );
    const notes = site.notes.map((note) =>
      button(
        "site",
        () => reveal(note),
        element("span", "place", `${note.line}:${note.column}`),
        element("span", note.isWarning ? "hint is-warn" : "hint", asSentence(note.message)),
      ),
    );
    list.append(element("li", "", row, ...notes));
  }
  fill(body, list);
}
