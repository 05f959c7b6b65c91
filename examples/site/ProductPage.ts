import {
  FootnoteBehavior,
  FootnoteListView,
  HttpError,
  Label,
  NoteBacklinks,
  NoteText,
  type PageParameters,
} from "wicket-footnotes";
import { SitePage } from "./SitePage.js";
import { euros, TEAS } from "./teas.js";

/** A mounted page with a parameter, and a list of notes in markup of its own. */
export class ProductPage extends SitePage {
  static override origin = import.meta.url;

  constructor(parameters: PageParameters) {
    super(parameters);
    const tea = TEAS.find(({ id }) => id === parameters.get("id"));
    if (!tea) throw new HttpError(404, "We have no such tea.");
    this.setModel(tea);
    this.add(
      new Label("name", tea.name).add(new FootnoteBehavior({ textKey: tea.remark })),
      new Label("price", tea.price).setConverter(euros).add(new FootnoteBehavior({ textKey: "price.note" })),
      new FootnoteListView("notes", (item) =>
        item.add(new Label("marker"), new NoteText("text"), new NoteBacklinks("back")),
      ),
    );
  }
}
