import { expect, vi } from "vitest";
import { FootnoteListView, Label, NoteBacklinks, NoteText, WebApplication, WebPage } from "wicket-footnotes";
import { launchBrowser, listen, openTab } from "../../support/browser.js";

const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="20"/></svg>';

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
const PATIENCE = { timeout: 10_000 };
export const eventually = (read) => expect.poll(read, PATIENCE);
export const soon = (check) => vi.waitFor(check, PATIENCE);
export const note = (text, attributes = "") => `<wicket:footnote ${attributes}>${text}</wicket:footnote>`;
export const OWN_ROW = `<b wicket:id="marker"></b> <span wicket:id="text"></span> <span wicket:id="back"></span>`;
/** Builds a list with the id `notes`, whose rows hold `OWN_ROW`. */
export const ownList =
  (Text = NoteText) =>
  (page) =>
    page.add(
      new FootnoteListView("notes", (item) =>
        item.add(new Label("marker"), new Text("text"), new NoteBacklinks("back")),
      ),
    );
export const focused = (page) =>
  page.evaluate(
    () => document.activeElement.id || document.activeElement.ariaLabel || document.activeElement.textContent,
  );
export const boxOf = (page, selector) =>
  page.locator(selector).evaluate((node) => node.getBoundingClientRect().toJSON());
export const styleOf = (page, selector, name) =>
  page.locator(selector).evaluate((node, name) => getComputedStyle(node)[name], name);

/** Shows pages in a browser, under a policy that allows nothing inline. A console error fails the test. */
export class Stage {
  #browser;
  #server;
  #handler;
  #desktop;
  #others = [];

  async start() {
    this.#browser = await launchBrowser();
    this.#server = await listen((request, response) => this.#handler(request, response));
    this.#desktop = await openTab(this.#browser, { permissions: ["clipboard-read", "clipboard-write"] });
  }

  /** `tab` has the options for a tab of its own. Without them one tab is used again, which is far quicker. */
  async visit(handler, path, tab?) {
    this.#handler = handler;
    if (tab) this.#others.push(await openTab(this.#browser, tab));
    const { page } = tab ? this.#others.at(-1) : this.#desktop;
    await page.goto(this.#server.origin + path);
    return page;
  }

  show(body, { css = "", dir = "ltr", tab = undefined, build = (_page) => {}, ...footnotes } = {}) {
    class Home extends WebPage {
      static markup = `<!DOCTYPE html><html lang="en" dir="${dir}"><head><title>Notes</title>
        <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/page.css"></head>
        <body>${body}</body></html>`;

      constructor(parameters) {
        super(parameters);
        build(this);
      }
    }
    const app = new WebApplication({ homePage: Home });
    app.settings.footnotes = footnotes;
    app.settings.contentSecurityPolicy = "default-src 'self'";
    const files = { "/page.css": ["text/css", css], "/dot.svg": ["image/svg+xml", DOT] };
    const handler = (request, response) => {
      const [type, content] = files[request.url] ?? [];
      return type ? response.setHeader("content-type", type).end(content) : app.handler(request, response);
    };
    return this.visit(handler, "/", tab);
  }

  async clear() {
    const problems = [this.#desktop, ...this.#others].flatMap(({ problems }) => problems.splice(0));
    for (const { page } of this.#others.splice(0)) await page.context().close();
    const { page } = this.#desktop;
    await page.mouse.move(0, 0);
    await page.emulateMedia({ media: null, colorScheme: null, reducedMotion: null });
    await page.setViewportSize({ width: 1280, height: 720 });
    expect(problems).toEqual([]);
  }

  async stop() {
    await this.#browser?.close();
    await this.#server?.close();
  }
}
