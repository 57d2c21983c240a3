import type { Site, Span } from "../compile/result.ts";
import { button, byId, element, fill, setVerdict } from "./dom.ts";
import { siteExplanation, siteLabel } from "./site-text.ts";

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
    list.append(element("li", "", row));
  }
  fill(body, list);
}
