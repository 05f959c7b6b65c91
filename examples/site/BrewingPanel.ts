import { type FootnoteAware, Footnotes, Panel } from "wicket-footnotes";

/** A scope of its own. It has no list, so its notes come at its end. */
export class BrewingPanel extends Panel implements FootnoteAware {
  static override origin = import.meta.url;
  readonly footnotes = new Footnotes({ numbering: "symbols", display: "list" });
}
