import { Label, Link, Panel } from "wicket-footnotes";

export class TillPanel extends Panel {
  static override origin = import.meta.url;

  constructor(id: string) {
    super(id);
    const count = this.state("count", 0);
    this.add(new Label("count", count), new Link("add", () => count.setObject(count.getObject() + 1)));
  }
}
