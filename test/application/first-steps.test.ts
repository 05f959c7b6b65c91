import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { FeedbackPanel, Link, WebApplication, WebPage } from "wicket-footnotes";
import { folderWith, pageWith } from "../support/pages.js";
import { Visitor } from "../support/visitor.js";

const FILES = {
  "Base.html": "<main><wicket:child/></main>",
  "Home.html": `<wicket:extend><wicket:message key="k"/></wicket:extend>`,
  "App.properties": "k=Found",
};

test("the root may come from an inherited origin, or be given as a module", async () => {
  const module = pathToFileURL(join(folderWith(FILES), "main.js")).href;
  class Base extends WebPage {
    static origin = module;
  }
  class Home extends Base {}
  expect(await new WebApplication({ homePage: Home }).render(Home)).toBe("<main>Found</main>");
  expect(await new WebApplication({ root: module }).render(Home)).toBe("<main>Found</main>");
});

test("a placeholder in another framework's spelling, and footnotes as an option, name their remedy", () => {
  expect(() => new WebApplication().mountPage("/q/:id", pageWith(""))).toThrow("${name}");
  expect(() => new WebApplication({ footnotes: {} })).toThrow("app.settings.footnotes");
});

test("links and scripts follow a leading charset", async () => {
  const serve = async (body) => {
    const homePage = pageWith(`<html><head>\n<meta charset="utf-8"><title>T</title></head><body>${body}</body></html>`);
    return (await new Visitor(new WebApplication({ homePage }).fetch).open("/")).html;
  };
  expect(await serve("<wicket:footnote>Note.</wicket:footnote>")).toMatch(
    /^<html><head>\n<meta charset="utf-8"><link .*<title>/,
  );
  expect(await serve("")).toBe(`<html><head>\n<meta charset="utf-8"><title>T</title></head><body></body></html>`);
});

test("a message from onInitialize is shown once by a page that is rebuilt", async () => {
  class Home extends pageWith(`<div wicket:id="f"></div><a wicket:id="a"></a>`, () => [
    new FeedbackPanel("f"),
    new Link("a"),
  ]) {
    onInitialize() {
      this.info("Welcome");
    }
  }
  const app = new WebApplication({ homePage: Home });
  app.settings.rebuildPages = true;
  expect((await new Visitor(app.fetch).open("/")).html.match(/Welcome/g)).toHaveLength(1);
});
