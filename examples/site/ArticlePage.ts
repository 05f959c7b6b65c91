import { BookmarkablePageLink, type FootnoteAware, Footnotes, HttpError, type PageParameters } from "wicket-footnotes";
import { BrewingPanel } from "./BrewingPanel.js";
import { SitePage } from "./SitePage.js";

const DISPLAYS = ["list", "popover", "sidenote"] as const;

/** Prose, so each language has a template of its own. */
export class ArticlePage extends SitePage implements FootnoteAware {
  static override origin = import.meta.url;
  readonly footnotes: Footnotes;

  constructor(parameters: PageParameters) {
    super(parameters);
    const display = DISPLAYS.find((name) => name === (parameters.get("display") ?? "list"));
    if (!display) throw new HttpError(404);
    this.footnotes = new Footnotes({ display });
    for (const name of DISPLAYS) {
      this.add(new BookmarkablePageLink(name, ArticlePage, { display: name }).setEnabled(name !== display));
    }
    this.add(new BrewingPanel("brewing"));
  }
}
