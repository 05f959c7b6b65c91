import { expect, test } from "vitest";
import { BookmarkablePageLink, ExternalLink, Link, StatelessLink } from "wicket-footnotes";
import { Visitor } from "../support/visitor.js";
import { applicationOf, click, pageOf } from "../support/web.js";

const render = (link, markup = `<a wicket:id="a">go</a>`, options = {}) => {
  const homePage = pageOf("Home", markup, (page) => [link(page)]);
  return applicationOf({ homePage, ...options }).render(homePage);
};

test.for(["javascript:alert(1)", " JaVa\tScript:alert(1)", "\x01javascript:alert(1)", "data:text/html,x", null])(
  "a link to %j is disabled",
  async (url) => {
    expect(await render(() => new ExternalLink("a", url))).toBe("<a>go</a>");
  },
);

test("the URL and body of a link stay text", async () => {
  expect(await render(() => new ExternalLink("a", `https://example.org/?"><b>`).setBody("<b>"))).toBe(
    `<a href="https://example.org/?&quot;&gt;&lt;b&gt;">&lt;b&gt;</a>`,
  );
  expect(await render(() => new ExternalLink("a", new URL("https://example.org")))).toContain(`"https://example.org/"`);
});

test("a link never needs an inline handler", async () => {
  await expect(render(() => new ExternalLink("a", "/"), `<button wicket:id="a"></button>`)).rejects.toThrow(
    "needs an <a>",
  );
});

test("outside a request, links start with the base path", async () => {
  const link = (page) => new BookmarkablePageLink("a", page.constructor, { q: 1 });
  expect(await render(link, undefined, { basePath: "shop" })).toBe(`<a href="/shop/?q=1">go</a>`);
  await expect(render(() => new Link("a"))).rejects.toThrow("this needs a request");
  expect(() => applicationOf({ basePath: "/a b" })).toThrow("cannot be a basePath");
});

test("a redirect to a script is refused", async () => {
  const homePage = pageOf("Home", `<a wicket:id="a"></a>`, (page) => [
    new StatelessLink("a", () => page.requestCycle.redirect("javascript:alert(1)")),
  ]);
  const app = applicationOf({ homePage });
  const visitor = new Visitor(app.fetch);
  await visitor.open("/");
  expect((await click(visitor, "a")).status).toBe(500);
  expect(app.logged[0].message).toContain("allowedUrlSchemes");
});
