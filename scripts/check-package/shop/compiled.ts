import { type PageParameters, WebApplication, WebPage } from "wicket-footnotes";
import { listen } from "./listen.js";
import { TillPanel } from "./till/TillPanel.js";

class ShopPage extends WebPage {
  static override origin = import.meta.url;

  constructor(parameters: PageParameters) {
    super(parameters);
    this.add(new TillPanel("till"));
  }
}

const app = new WebApplication({ homePage: ShopPage });
app.settings.resourceFolders = [new URL("../src/", import.meta.url)];
listen(app);
