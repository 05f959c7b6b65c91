import { Label, Link, type PageParameters, Panel, WebApplication, WebPage } from "wicket-footnotes";
import { listen } from "./listen.js";

class TillPanel extends Panel {
  static override path = "till/TillPanel";

  constructor(id: string) {
    super(id);
    const count = this.state("count", 0);
    this.add(new Label("count", count), new Link("add", () => count.setObject(count.getObject() + 1)));
  }
}

class ShopPage extends WebPage {
  static override path = "ShopPage";

  constructor(parameters: PageParameters) {
    super(parameters);
    this.add(new TillPanel("till"));
  }
}

listen(new WebApplication({ homePage: ShopPage, root: new URL("pages/", import.meta.url) }));
