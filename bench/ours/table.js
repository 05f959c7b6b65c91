import { Label, ListView, WebApplication, WebPage } from "wicket-footnotes";
import { COLUMNS, tableRows } from "../content.js";

export const CELLS = COLUMNS.map((column) => `<td wicket:id="${column}"></td>`).join("");
export const TABLE = `<table><tbody><tr wicket:id="rows">${CELLS}</tr></tbody></table>`;

export function listOf(rows) {
  return new ListView("rows", rows, (item) => {
    const row = item.modelObject;
    item.add(
      new Label("code", row.code),
      new Label("name", row.name),
      new Label("origin", row.origin),
      new Label("grade", row.grade),
      new Label("price", row.price),
    );
  });
}

export function table(size) {
  const rows = tableRows(size);
  class TablePage extends WebPage {
    static markup = TABLE;

    constructor(parameters) {
      super(parameters);
      this.add(listOf(rows));
    }
  }
  const app = new WebApplication({ homePage: TablePage });
  return () => app.render(TablePage);
}
