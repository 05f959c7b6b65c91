import { expect, test } from "vitest";
import { HttpError, Label, Link, Panel, Session, StatelessLink } from "wicket-footnotes";
import { Visitor } from "../support/visitor.js";
import { applicationOf, click, pageOf, textOf, urlOf } from "../support/web.js";

const Home = pageOf("Home", `<a wicket:id="a"></a>`, ({ pageParameters }) => {
  const status = pageParameters.getInteger("status");
  if (status) throw status === 500 ? new Error("broken") : new HttpError(status);
  return [new Link("a")];
});

test("each error page can be replaced", async () => {
  const names = ["accessDenied", "notFound", "internalError", "pageExpired"];
  const errorPages = Object.fromEntries(names.map((name) => [name, pageOf(name, name)]));
  const app = applicationOf({ homePage: Home }, { errorPages });
  const visitor = new Visitor(app.fetch);
  await visitor.open("/");
  const urls = ["/?status=403", "/nowhere", "/?status=500", urlOf(visitor, "a")];
  const answers = await Promise.all(urls.map((url) => new Visitor(app.fetch).open(url)));
  expect(answers.map(({ status, html, headers }) => `${status} ${html} ${headers.get("cache-control")}`)).toEqual([
    "403 accessDenied no-store",
    "404 notFound no-store",
    "500 internalError no-store",
    "403 pageExpired no-store",
  ]);
});

test("an error page can show the reason", async () => {
  const Book = pageOf("Book", "", () => {
    throw new HttpError(404, "There is no such book.");
  });
  const notFound = pageOf("Lost", `<p wicket:id="p"></p>`, (page) => [new Label("p", page.requestCycle.error.reason)]);
  const app = applicationOf({ homePage: Book }, { errorPages: { notFound } });
  expect(await new Visitor(app.fetch).open("/")).toMatchObject({ status: 404, html: "<p>There is no such book.</p>" });
});

test.for([Link, StatelessLink])("the links of an error page work: %o", async (type) => {
  const notFound = pageOf("Lost", `<p wicket:id="p"></p><a wicket:id="a"></a>`, (page) => [
    new Label("p", () => page.locale),
    new type("a", () => page.session.setLocale("de")),
  ]);
  const app = applicationOf({ homePage: Home }, { errorPages: { notFound } });
  const visitor = new Visitor(app.fetch);
  expect(await visitor.open("/nowhere")).toMatchObject({ status: 404, url: "http://localhost/nowhere" });
  await click(visitor, "a");
  expect([textOf(visitor, "p"), app.logged]).toEqual(["de", []]);
});

test("an error page that fails gives way to the standard one", async () => {
  const app = applicationOf({ homePage: Home }, { errorPages: { notFound: pageOf("Lost", `<p wicket:id="p"></p>`) } });
  const { status, html } = await new Visitor(app.fetch).open("/nowhere");
  expect([status, app.logged.map(({ code }) => code)]).toEqual([404, ["component-not-found"]]);
  expect(html).toContain("<h1>Not Found</h1>");
});

test("in development mode the page shows the template's line and the component's path, as text", async () => {
  class Cart extends Panel {
    static markup = `<wicket:panel>\n  <b wicket:id="sum"></b>\n</wicket:panel>`;
  }
  const failing = () => {
    throw new Error("<script>no sum</script>");
  };
  const homePage = pageOf("Home", `<div wicket:id="cart"></div>`, () => [
    new Cart("cart").add(new Label("sum", failing)),
  ]);
  const visitor = new Visitor(applicationOf({ homePage, mode: "development" }).fetch);
  await visitor.open("/");
  for (const part of ["<script>no sum", "Cart.markup:2:3", `  <b wicket:id="sum"></b>\n  ^`, "cart:sum"]) {
    expect(textOf(visitor, "main")).toContain(part);
  }
  expect(visitor.html).not.toContain("<script");
});

test("a cycle listener may answer an error, and what the failed request changed is forgotten", async () => {
  const Sorry = pageOf("Sorry", `<p wicket:id="p"></p>`, ({ session }) => [
    new Label("p", `${session.style} ${session.feedbackMessages.map(({ text }) => text)}`),
  ]);
  const homePage = pageOf("Home", "", ({ session, requestCycle }) => {
    session.setStyle("dark");
    requestCycle.setCookie("half", "done");
    throw new Error("broken");
  });
  const app = applicationOf({ homePage, pages: [Sorry] });
  app.settings.addRequestCycleListener({
    onException(cycle) {
      cycle.session.error("Sorry.");
      cycle.setResponsePage(Sorry);
    },
  });
  const visitor = new Visitor(app.fetch);
  await visitor.open("/");
  expect([textOf(visitor, "p"), [...visitor.cookies.keys()]]).toEqual(["undefined Sorry.", ["wicket-session"]]);
});

test.for([undefined, null, "text"])("throwing %s is an error like any other", async (thrown) => {
  const homePage = pageOf("Home", "", () => {
    throw thrown;
  });
  expect((await new Visitor(applicationOf({ homePage }).fetch).open("/")).status).toBe(500);
});

test("a session that cannot be constructed is a 500", async () => {
  class Broken extends Session {
    field = JSON.parse("{");
  }
  const app = applicationOf({ homePage: Home, session: Broken });
  expect([(await new Visitor(app.fetch).open("/")).status, app.logged.length]).toEqual([500, 1]);
});

test("a client without cookies is not sent round in circles by a page that hands over to an object", async () => {
  const Other = pageOf("Other", "other");
  const homePage = pageOf("Home", "", (page) => page.requestCycle.setResponsePage(new Other()));
  const visitor = new Visitor(applicationOf({ homePage }).fetch);
  expect((await visitor.open("/")).html).toBe("other");
  visitor.cookies.clear();
  visitor.cookies.set = () => {};
  expect((await visitor.open("/")).html).toContain("Page expired");
});

test("a listener's address allows the same methods, whichever one was refused", async () => {
  const app = applicationOf({ homePage: pageOf("Home", "") });
  for (const method of ["HEAD", "PUT"]) {
    const { status, headers } = await app.fetch(new Request("http://localhost/?w:call=0..a..a", { method }));
    expect([status, headers.get("allow")]).toEqual([405, "GET, POST"]);
  }
});

test("other methods get 405, and a status that is no error is refused", async () => {
  const response = await new Visitor(applicationOf({ homePage: Home }).fetch).send("/", { method: "DELETE" });
  expect([response.status, response.headers.get("allow")]).toEqual([405, "GET, HEAD, POST"]);
  expect(() => new HttpError(200)).toThrow("from 400 to 599");
});
