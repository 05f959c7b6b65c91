import { once } from "node:events";
import { createServer } from "node:http";
import { MessageTable, WebApplication, WebPage } from "wicket-footnotes";
import { MESSAGES, NOTES, tableRows } from "../content.js";
import { listOf, TABLE } from "./table.js";

export async function server(size) {
  const rows = tableRows(size);
  const paragraphs = Object.keys(MESSAGES).map(
    (key, index) =>
      `<p><wicket:message key="${key}"/><wicket:footnote text="${NOTES[index].replace("&", "&amp;")}"/></p>`,
  );
  class Home extends WebPage {
    static markup =
      `<!doctype html><html><head><title>Teas</title></head><body>${paragraphs.join("")}${TABLE}<wicket:footnoteDescription/></body></html>`;

    constructor(parameters) {
      super(parameters);
      this.add(listOf(rows));
    }
  }
  const app = new WebApplication({ homePage: Home });
  app.settings.stringResourceLoaders.push(new MessageTable({ "": MESSAGES }));
  const listening = createServer(app.handler).listen(0, "127.0.0.1");
  await once(listening, "listening");
  return listening;
}
