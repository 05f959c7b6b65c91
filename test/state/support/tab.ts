import { randomUUID } from "node:crypto";
import { load } from "cheerio/slim";
import { Visitor } from "../../support/visitor.js";

export const NOTICE = "This page had changed, so nothing was done.";

/** A visitor who reads and clicks the page that they last opened. */
export class Tab extends Visitor {
  #parsed = {};

  get $() {
    if (this.#parsed.html !== this.html) this.#parsed = { html: this.html, $: load(this.html) };
    return this.#parsed.$;
  }

  /** Another tab of the same browser, at the same page. */
  duplicate(fetcher = this.fetcher) {
    const tab = Object.assign(new Tab(fetcher), { cookies: this.cookies, url: this.url, html: this.html });
    tab.#parsed = { html: this.html, $: this.$ };
    return tab;
  }

  find(selector) {
    const found = this.$(selector);
    if (found.length === 0) throw new Error(`nothing matches ${selector} in ${this.html}`);
    return found;
  }

  text(selector) {
    return this.find(selector).first().text();
  }

  texts(selector) {
    const { $ } = this;
    return $(selector)
      .toArray()
      .map((element) => $(element).text());
  }

  href(selector) {
    return this.find(selector).attr("href");
  }

  click(selector) {
    return this.open(this.href(selector));
  }

  submit(selector, fields) {
    return this.open(this.find(selector).attr("action"), { method: "POST", body: new URLSearchParams(fields) });
  }

  reload() {
    return this.open(this.url);
  }

  /** The request that the browser's script would send. The page in this tab stays as it is. */
  ajax(selector, requestId = randomUUID()) {
    const [{ url }] = JSON.parse(this.find(selector).attr("data-wicket-ajax"));
    return this.send(url, { headers: { "wicket-ajax": "true", "wicket-request-id": requestId } });
  }
}
