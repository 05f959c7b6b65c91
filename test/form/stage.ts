import { WebApplication, WebPage } from "wicket-footnotes";
import { WicketTester } from "wicket-footnotes/testing";

/** An application whose home page has this body, and the components that `build(page)` returns. */
export function applicationWith(body, build, { messages = {}, store } = {}) {
  class Home extends WebPage {
    static path = "Home";
    static markup = `<!doctype html><html lang="en"><head><title>Form</title></head><body>${body}</body></html>`;

    constructor(parameters) {
      super(parameters);
      this.add(...[build(this)].flat());
    }
  }
  const app = new WebApplication({ homePage: Home, store });
  app.settings.stringResourceLoaders.push({ load: (key) => messages[key] });
  return app;
}

/** Opens a page whose form has the id `form` and these contents. */
export async function start(contents, build, { messages, store, attributes = "", before = "", ...options } = {}) {
  const app = applicationWith(`${before}<form wicket:id="form" ${attributes}>${contents}</form>`, build, {
    messages,
    store,
  });
  const tester = new WicketTester(app, options);
  await tester.executeUrl("/");
  const action = () => tester.getTag("form").getAttribute("action");
  return {
    app,
    tester,
    action,
    form: tester.newFormTester("form"),
    /** Posts what no browser would. */
    post: (query, url = action()) => tester.executeUrl(url, { method: "POST", body: new URLSearchParams(query) }),
    shown: (path) => tester.getTag(`form:${path}`).getAttribute("value"),
    errors: () => tester.feedbackMessages.filter(({ isError }) => isError).map(({ text }) => text),
  };
}

export const input = (id, type = "text", more = "") => `<input wicket:id="${id}" type="${type}" ${more}>`;

export const later = (value) => new Promise((resolve) => setImmediate(() => resolve(value)));
