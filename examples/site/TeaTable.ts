import {
  BookmarkablePageLink,
  FootnoteBehavior,
  Label,
  ListView,
  type ModelLike,
  Panel,
  ResourceModel,
} from "wicket-footnotes";
import { ProductPage } from "./ProductPage.js";
import { euros, type Tea } from "./teas.js";

/** Its notes are listed by whichever page shows it. */
export class TeaTable extends Panel {
  static override origin = import.meta.url;

  constructor(id: string, teas: ModelLike<readonly Tea[]>) {
    super(id);
    const rows = new ListView("rows", teas, (item) => {
      const tea = item.modelObject;
      const name = new BookmarkablePageLink("name", ProductPage, { id: tea.id }).setBody(tea.name);
      // A row whose textKey is undefined has no note, and rows with the same one share theirs.
      name.add(new FootnoteBehavior({ textKey: tea.remark }));
      const kind = new Label("kind", new ResourceModel(`kind.${tea.kind}`));
      if (tea.isOrganic) {
        kind.add(
          new FootnoteBehavior({ image: "leaf.svg", marker: new ResourceModel("organic"), textKey: "organic.note" }),
        );
      }
      item.add(name, kind, new Label("price", tea.price).setConverter(euros));
    });
    this.add(rows.setKey((tea) => tea.id));
  }
}
