import { expect, test } from "vitest";
import { compileMarkup, FootnoteBehavior, Label, renderMarkup, WebApplication, WebPage } from "wicket-footnotes";
import { failureOf, folderWith } from "../support/pages.js";

test.each([
  [{ message: {} }, 'there is no option "message" for rendering markup. Did you mean "messages"?'],
  [{ limits: { nestng: 5 } }, 'there is no option "nestng" for limits. Did you mean "nesting"?'],
  [{ limits: { nesting: Number.NaN } }, "limits.nesting must be a number, 0 or more."],
])("markup refuses the options %j", async (options, message) => {
  expect(await failureOf(renderMarkup("", options))).toMatchObject({ code: "usage", message });
  expect(await failureOf(compileMarkup("").render(options))).toMatchObject({ code: "usage", message });
});

test("a limit that is undefined keeps its default", async () => {
  const markup = '<wicket:message key="k">'.repeat(257);
  expect((await failureOf(renderMarkup(markup, { limits: { nesting: undefined } }))).code).toBe("limit");
});

test("an application refuses a misspelled option", () => {
  expect(() => new WebApplication({ homepage: WebPage })).toThrow('Did you mean "homePage"?');
});

test("a missing key names the bundles that it could go into", async () => {
  const root = folderWith({ "shop/Till.html": '<wicket:message key="total"/>' });
  class Till extends WebPage {
    static origin = `${root}/shop/Till.js`;
  }
  const { message } = await failureOf(new WebApplication({ homePage: Till, root }).render(Till));
  expect(message).toContain(`Add it to ${root}/shop/Till.properties or ${root}/App.properties.`);
});

test("the error page of development mode names components by the ids that their author wrote", async () => {
  class Home extends WebPage {
    static markup = '<wicket:footnotes><wicket:footnote><wicket:message key="k"/></wicket:footnote></wicket:footnotes>';
  }
  const app = new WebApplication({ homePage: Home, mode: "development" });
  app.settings.logger = { ...console, error() {} };
  const page = await (await app.fetch(new Request("http://localhost/"))).text();
  expect(page).toContain("no bundle has the key");
  expect(page).not.toMatch(/wicket_\d/);
});

test("a page for a mail can be made by a function, with footnote settings of its own", async () => {
  class Mail extends WebPage {
    static markup = '<p wicket:id="day"></p>';
    constructor(day) {
      super();
      this.add(new Label("day", day).add(new FootnoteBehavior({ text: "Or later.", detail: 12 })));
    }
  }
  const app = new WebApplication();
  app.settings.footnotes = { numbering: "upper-roman" };
  const create = () => new Mail(new Date("2031-03-01"));
  const mail = await app.render(create, { locale: "de", footnotes: { mode: "plain" } });
  expect(mail).toMatch(/^<p>01\.03\.2031<sup[^>]*>&#x2060;I\.1<\/sup>.*>12</s);
  expect(mail).not.toContain("href");
  expect(await app.render(create)).toContain('href="#fn-1_1"');
  expect((await failureOf(app.render(async () => create()))).code).toBe("usage");
  expect((await failureOf(app.render(create, { data: {} }))).message).toContain('no option "data"');
});
