// These write their markers and their list by hand, with the numbers known in advance.
import { once } from "node:events";
import { MESSAGES, NOTES, tableRows } from "../content.js";
import { ETA_TABLE, jsxTable } from "./table.js";

const KEYS = Object.keys(MESSAGES);

async function ready(server) {
  await once(server, "listening");
  return server;
}

export async function expressWithEta(size) {
  const engine = new (await import("eta")).Eta();
  const template = engine.compile(`<!doctype html><html><head><title>Teas</title></head><body>
<% it.keys.forEach((key, i) => { %><p><%~ it.messages[key] %><sup class="footnote-ref">&#x2060;<a id="fnref-<%= i + 1 %>" href="#fn-<%= i + 1 %>" role="doc-noteref" aria-label="Footnote <%= i + 1 %>"><%= i + 1 %></a></sup></p><% }) %>
${ETA_TABLE}<section class="footnotes" role="doc-endnotes" aria-label="Footnotes"><ol>
<% it.notes.forEach((note, i) => { %><li id="fn-<%= i + 1 %>" tabindex="-1"><span class="footnote-text" dir="auto"><%= note %></span> <a class="footnote-backlink" href="#fnref-<%= i + 1 %>" role="doc-backlink" aria-label="Back to reference <%= i + 1 %>">↩&#xFE0E;</a></li><% }) %>
</ol></section></body></html>`);
  const rows = tableRows(size);
  // We compute no ETag for a page, so Express is spared that too.
  const app = (await import("express")).default().set("etag", false);
  app.get("/", (_request, response) =>
    response.send(engine.render(template, { rows, keys: KEYS, messages: MESSAGES, notes: NOTES })),
  );
  return ready(app.listen(0, "127.0.0.1"));
}

export async function honoWithJsx(size) {
  const runtime = await import("hono/jsx/jsx-runtime");
  const element = (tag, props, ...children) => runtime.jsx(tag, { ...props, children });
  const [Table, rows] = [jsxTable(runtime), tableRows(size)];
  const Paragraph = ({ text, n }) => {
    const link = element(
      "a",
      { id: `fnref-${n}`, href: `#fn-${n}`, role: "doc-noteref", "aria-label": `Footnote ${n}` },
      n,
    );
    return element("p", {}, text, element("sup", { class: "footnote-ref" }, "\u2060", link));
  };
  const Note = ({ text, n }) => {
    const link = element(
      "a",
      { class: "footnote-backlink", href: `#fnref-${n}`, role: "doc-backlink", "aria-label": `Back to reference ${n}` },
      "↩\ufe0e",
    );
    return element(
      "li",
      { id: `fn-${n}`, tabindex: -1 },
      element("span", { class: "footnote-text", dir: "auto" }, text),
      " ",
      link,
    );
  };
  const Page = () => {
    const paragraphs = KEYS.map((key, index) => runtime.jsx(Paragraph, { text: MESSAGES[key], n: index + 1 }));
    const notes = element(
      "ol",
      {},
      NOTES.map((text, index) => runtime.jsx(Note, { text, n: index + 1 })),
    );
    const list = element("section", { class: "footnotes", role: "doc-endnotes", "aria-label": "Footnotes" }, notes);
    return element(
      "html",
      {},
      element("head", {}, element("title", {}, "Teas")),
      element("body", {}, paragraphs, runtime.jsx(Table, { rows }), list),
    );
  };
  const app = new (await import("hono")).Hono().get("/", (context) => context.html(runtime.jsx(Page, {})));
  return ready((await import("@hono/node-server")).serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" }));
}
