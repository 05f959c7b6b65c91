import { Form, Label, type PageParameters, TextField, WebPage } from "wicket-footnotes";

/** The page that each of the servers in this folder serves. */
export class GuestBookPage extends WebPage {
  static override origin = import.meta.url;

  constructor(parameters: PageParameters) {
    super(parameters);
    const name = this.state<string | null>("name", null);
    this.add(new Label("guest", () => name.getObject() ?? "nobody"));
    this.add(new Form("form").add(new TextField("name", name)));
  }
}
