import { AjaxFallbackLink, AttributeModifier, ListView, type PageParameters, ResourceModel } from "wicket-footnotes";
import { SitePage } from "./SitePage.js";
import { TeaTable } from "./TeaTable.js";
import { type Kind, TEAS } from "./teas.js";

const CHOICES = ["all", "black", "green", "herbal"] as const;

/** An update replaces the table alone. The markers below it and the list of notes follow by themselves. */
export class FinderPage extends SitePage {
  static override origin = import.meta.url;

  constructor(parameters: PageParameters) {
    super(parameters);
    const chosen = this.state<Kind | "all">("kind", "all");
    const matching = chosen.map((kind) => TEAS.filter((tea) => kind === "all" || tea.kind === kind));
    const table = new TeaTable("teas", matching).setOutputMarkupId(true);

    const choices = new ListView("choices", CHOICES, (item) => {
      const kind = item.modelObject;
      const link = new AjaxFallbackLink("choose", (target) => {
        chosen.setObject(kind);
        target?.add(table, ...choices.children);
      });
      link.setBody(new ResourceModel(`kind.${kind}`));
      link.add(AttributeModifier.replace("aria-current", () => (chosen.getObject() === kind ? "true" : null)));
      item.setOutputMarkupId(true).add(link);
    });
    this.add(
      choices.setKey((kind) => kind),
      table,
    );
  }
}
