// Both the full render and the update are whole requests to a stateful page, with its snapshot stored each time.
import {
  AjaxEventBehavior,
  FootnoteBehavior,
  Label,
  ListView,
  WebApplication,
  WebMarkupContainer,
  WebPage,
} from "wicket-footnotes";
import { COLUMNS, tableRows } from "../content.js";
import { TABLE } from "./table.js";

async function openPage(size, change) {
  const rows = tableRows(size).map((row) => ({ ...row, note: `A remark on ${row.code}.` }));
  const middle = rows[size >> 1];
  let listenerUrl;
  let edits = 0;
  class Home extends WebPage {
    static markup =
      `<html><head></head><body><button wicket:id="edit">Edit</button>${TABLE}<wicket:footnoteDescription/></body></html>`;

    constructor(parameters) {
      super(parameters);
      const list = new ListView("rows", rows, (item) => {
        const row = item.modelObject;
        item.setOutputMarkupId(true).add(...COLUMNS.map((column) => new Label(column, () => row[column])));
        item.get("name").add(new FootnoteBehavior({ text: () => row.note }));
      });
      this.click = new AjaxEventBehavior("click", (target) => {
        change(middle, ++edits);
        target.add(list.get(middle.code));
      });
      this.add(
        list.setKey((row) => row.code),
        new WebMarkupContainer("edit").add(this.click),
      );
    }

    onAfterRender() {
      listenerUrl = this.get("edit").urlForListener(this.click);
    }
  }
  const app = new WebApplication({ homePage: Home });
  const first = await app.fetch(new Request("http://localhost/"));
  const cookie = first.headers.get("set-cookie").split(";")[0];
  const send = async (url, headers) => {
    const response = await app.fetch(new Request(`http://localhost${url}`, { headers: { cookie, ...headers } }));
    if (response.status !== 200 || response.headers.has("ajax-location"))
      throw new Error(`${url} gave ${response.status}`);
    return Buffer.from(await response.arrayBuffer());
  };
  const reload = () => send(first.headers.get("location"));
  await reload();
  return { reload, update: () => send(listenerUrl, { "wicket-ajax": "true", "wicket-request-id": String(edits) }) };
}

export const fullRender = async (size) => (await openPage(size)).reload;
export const changeCell = async (size) =>
  (await openPage(size, (row, edit) => Object.assign(row, { price: `${edit} EUR` }))).update;
export const changeNote = async (size) =>
  (await openPage(size, (row, edit) => Object.assign(row, { note: `Remark ${edit}.` }))).update;
