import { expect, onTestFinished, test, vi } from "vitest";
import { Label, Link, Session, StatelessLink } from "wicket-footnotes";
import { Visitor } from "../support/visitor.js";
import { applicationOf, click, pageOf, textOf, urlOf } from "../support/web.js";

class ShopSession extends Session {
  cart = [];
}

const ACTIONS = {
  buy: (session) => session.cart.push("tea"),
  look: (session) => session.cart.length,
  french: (session) => session.setLocale("fr_ca").setStyle("dark"),
  leave: (session) => session.invalidate(),
};

function shop(settings) {
  const links = Object.keys(ACTIONS).map((id) => `<a id="${id}" wicket:id="${id}"></a>`);
  const homePage = pageOf("Shop", `<p wicket:id="cart"></p><i wicket:id="variant"></i>${links.join("")}`, (page) => [
    new Label("cart", () => ShopSession.get().cart.join()),
    new Label("variant", () => `${page.locale} ${page.style}`),
    ...Object.entries(ACTIONS).map(([id, action]) => new StatelessLink(id, () => action(ShopSession.get()))),
  ]);
  const app = applicationOf({ homePage, session: ShopSession }, settings);
  return { app, visitor: new Visitor(app.fetch) };
}

test("a session is temporary until it changes, and then belongs to one visitor", async () => {
  const { app, visitor } = shop();
  await visitor.open("/");
  await click(visitor, "#look");
  expect(visitor.cookies.size).toBe(0);
  await click(visitor, "#buy");
  await click(visitor, "#buy");
  await visitor.open("/");
  const other = new Visitor(app.fetch);
  await other.open("/");
  expect([textOf(visitor, "p"), textOf(other, "p")]).toEqual(["tea,tea", ""]);
});

test("an id that the visitor made up is not adopted", async () => {
  const { visitor } = shop();
  visitor.cookies.set("wicket-session", "a".repeat(32));
  await visitor.open("/");
  await click(visitor, "#buy");
  expect(visitor.cookies.get("wicket-session")).toMatch(/^(?!a{32})[\w-]{32}$/);
});

test("the browser's language counts until the session has one", async () => {
  const { visitor } = shop();
  const init = { headers: { "accept-language": "da;q=0.5, de-AT" } };
  await visitor.open("/", init);
  expect(textOf(visitor, "i")).toBe("de-AT undefined");
  await click(visitor, "#french", init);
  await visitor.open("/", init);
  expect(textOf(visitor, "i")).toBe("fr-CA dark");
});

test.for([
  ["de-AT, en;q=0.9", "de"],
  ["sv, pt;q=0.1", "pt-BR"],
  ["de;q=0, sv", "en"],
  ["*", "en"],
  ["../x, <b>", "en"],
])("among supported locales, %s gives %s", async ([header, locale]) => {
  const { visitor } = shop({ supportedLocales: ["en", "de", "pt-BR"] });
  await visitor.open("/", { headers: { "accept-language": header } });
  expect(textOf(visitor, "i")).toBe(`${locale} undefined`);
});

test("an invalidated session is gone, also for someone who kept its cookie", async () => {
  const { visitor } = shop();
  await visitor.open("/");
  await click(visitor, "#buy");
  const kept = new Map(visitor.cookies);
  await click(visitor, "#leave");
  expect([visitor.cookies.size, textOf(visitor, "p")]).toEqual([0, ""]);
  visitor.cookies = kept;
  await visitor.open("/");
  expect(textOf(visitor, "p")).toBe("");
});

test("a session lasts while it is used, and then expires", async () => {
  vi.useFakeTimers({ toFake: ["Date", "performance"] });
  onTestFinished(() => vi.useRealTimers());
  const { visitor } = shop({ sessionTimeout: 600 });
  await visitor.open("/");
  await click(visitor, "#buy");
  const carts = [];
  for (const seconds of [400, 400, 400, 700]) {
    vi.advanceTimersByTime(seconds * 1000);
    await visitor.open("/");
    carts.push(textOf(visitor, "p"));
  }
  expect(carts).toEqual(["tea", "tea", "tea", ""]);
});

test("a flash message crosses a redirect, and is shown once", async () => {
  const Done = pageOf("Done", `<p wicket:id="p"></p>`, ({ session }) => {
    for (const message of session.feedbackMessages) message.markRendered();
    return [new Label("p", session.feedbackMessages.map(({ level, text }) => `${level} ${text}`).join())];
  });
  const homePage = pageOf("Home", `<a wicket:id="a"></a>`, (page) => [
    new Link("a", () => {
      page.session.success("<Saved>");
      page.requestCycle.setResponsePage(Done);
    }),
  ]);
  const visitor = new Visitor(applicationOf({ homePage, pages: [Done] }).fetch);
  await visitor.open("/");
  const location = (await visitor.send(urlOf(visitor, "a"))).headers.get("location");
  await visitor.send(location, { method: "HEAD" });
  expect([(await visitor.open(location)).html, (await visitor.open(location)).html]).toEqual([
    "<p>success &lt;Saved&gt;</p>",
    "<p></p>",
  ]);
});

test("asking for a session of another class, or outside a request, says what to do", async () => {
  const app = applicationOf({ homePage: pageOf("Home", "", () => void ShopSession.get()) });
  await new Visitor(app.fetch).open("/");
  expect(app.logged[0].message).toContain("`session` option");
  await expect(app.render(app.homePage)).rejects.toThrow("this needs a request");
});

test("what is kept for a locale is dropped once visitors have sent many others", async () => {
  const { app, visitor } = shop();
  const kept = () => app.$files.inVariant({ locale: "de" });
  const first = kept();
  expect(kept()).toBe(first);
  for (let n = 0; n < 250; n++) await visitor.send("/", { headers: { "accept-language": `en-x-${n}` } });
  expect(kept()).not.toBe(first);
});
