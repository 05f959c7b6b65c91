import { FootnoteBehavior, Label, type PageParameters, ResourceModel } from "wicket-footnotes";
import { SitePage } from "./SitePage.js";
import { TeaTable } from "./TeaTable.js";
import { euros, TEAS } from "./teas.js";

export class PricesPage extends SitePage {
  static override origin = import.meta.url;

  constructor(parameters: PageParameters) {
    super(parameters);
    const postage = new FootnoteBehavior("†", false, "terms", new ResourceModel("postage.note"));
    this.add(new TeaTable("teas", TEAS), new Label("postage", 3.5).setConverter(euros).add(postage));
  }
}
