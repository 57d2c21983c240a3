import type { Extension } from "@codemirror/state";
import { Decoration, type EditorView, WidgetType } from "@codemirror/view";
import type { Site } from "../compile/result.ts";
import { element } from "../ui/dom.ts";
import { siteExplanation, siteLabel } from "../ui/site-text.ts";
import { decorationLayer } from "./decorations.ts";

const layer = decorationLayer();

export const siteMarks: Extension = layer.extension;

const toneOf = (site: Site): string => (site.compiled ? "good" : "warn");

class Badge extends WidgetType {
  constructor(readonly site: Site) {
    super();
  }

  override eq(other: Badge): boolean {
    return (
      siteLabel(this.site) === siteLabel(other.site) && this.site.message === other.site.message
    );
  }

  toDOM(): HTMLElement {
    const badge = element("span", `badge ${toneOf(this.site)}`);
    // Drawn by the style sheet. The editor would read text here back into the program.
    badge.dataset.label = siteLabel(this.site);
    badge.title = siteExplanation(this.site);
    // The Sites panel says the same, without interrupting the code.
    badge.ariaHidden = "true";
    return badge;
  }
}

/** Underlines each site's word and puts its decision at the end of the line. */
export function markSites(view: EditorView, sites: Site[]): void {
  const decorations = sites.flatMap((site) => {
    const lineEnd = view.state.doc.lineAt(site.from).to;
    const badge = Decoration.widget({ widget: new Badge(site), side: 1 }).range(lineEnd);
    const word = Decoration.mark({ class: `site-word ${toneOf(site)}` });
    return site.from < site.to ? [word.range(site.from, site.to), badge] : [badge];
  });
  layer.set(view, decorations);
}
