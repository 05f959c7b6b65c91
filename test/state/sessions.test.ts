import { afterEach, describe, expect, test, vi } from "vitest";
import { Label, Session } from "wicket-footnotes";
import { counterPage } from "./support/counter.js";
import { Gate, MODES, pageOf, Site } from "./support/site.js";

class Shop extends Session {
  cart = [];
  theme = "light";
}

const Account = pageOf(
  `<p wicket:id="all"></p>`,
  (page) => page.add(new Label("all", `${page.session.user} ${page.session.cart} ${page.session.theme}`)),
  "Account",
);

async function accountOf(tab) {
  const other = tab.duplicate();
  await other.open("/wicket/bookmarkable/Account");
  return other.text("p");
}

/** The same browser, with the cookies that it has now, whatever it is sent later. */
const frozen = (tab) => Object.assign(tab.duplicate(), { cookies: new Map(tab.cookies) });

afterEach(() => vi.useRealTimers());

describe.each(MODES)("%s", (_, rebuildPages) => {
  /** Each click runs the next of `actions` on the session. There are two tabs, each with its own page. */
  async function start(...actions) {
    const Page = counterPage((page) => actions.shift()?.(page.session));
    const site = new Site(Page, { rebuildPages, session: Shop, pages: [Account] });
    const tab = await site.visit();
    const other = tab.duplicate();
    await other.open("/");
    return { site, tab, other };
  }

  test("requests to two pages that change different fields both count", async () => {
    const gate = new Gate();
    const { tab, other } = await start(
      (session) => gate.pass().then(() => session.cart.push("tea")),
      (session) => Object.assign(session, { theme: "dark" }),
    );
    const slow = tab.click(".up");
    await gate.reached;
    await other.click(".up");
    gate.open();
    await slow;
    expect(await accountOf(tab)).toBe("undefined tea dark");
  });

  test("requests that queue for one page each see the session as the one before left it", async () => {
    const { tab } = await start(...[..."abc"].map((item) => (session) => session.cart.push(item)));
    await Promise.all([1, 2, 3].map(() => tab.ajax(".ajax")));
    expect(await accountOf(tab)).toBe("undefined a,b,c light");
  });

  test("signing in keeps the page and the session, and voids the old id", async () => {
    const { tab } = await start(
      (session) => session.cart.push("tea"),
      (session) => session.signIn("ada"),
    );
    await tab.click(".up");
    const before = frozen(tab);
    await tab.click(".up");
    await tab.click(".up");
    expect([tab.text("b"), await accountOf(tab)]).toEqual(["3", "ada tea light"]);
    expect(await accountOf(before)).toBe("undefined  light");
  });

  test("signing in by Ajax loads the page again, since its listeners have new URLs", async () => {
    const { tab } = await start((session) => session.signIn("ada"));
    await tab.open((await tab.ajax(".ajax")).headers.get("ajax-location"));
    await tab.click(".up");
    expect(tab.text("b")).toBe("2");
  });

  test("a copy of a sign-in acts neither while it waits nor later, and does not learn or spoil the new id", async () => {
    const gate = new Gate();
    const again = vi.fn();
    const { tab } = await start((session) => gate.pass().then(() => session.signIn("ada")), again);
    const [href, before] = [tab.href(".up"), frozen(tab)];
    const first = tab.open(href);
    await gate.reached;
    const waiting = before.send(href);
    await new Promise((resolve) => setTimeout(resolve, 10));
    gate.open();
    await first;
    for (const copy of [await waiting, await before.send(href), await tab.send(href)]) {
      expect([copy.status, copy.headers.getSetCookie()]).toEqual([403, []]);
    }
    expect(again).not.toHaveBeenCalled();
    expect(await accountOf(tab)).toBe("ada  light");
  });

  test.each([
    ["only its page", () => {}],
    ["the session", (session) => session.cart.push("tea")],
    ["the session's id", (session) => session.signIn("ada")],
  ])("a slow request that changes %s does not undo a sign-out", async (_, change) => {
    const gate = new Gate();
    const { site, tab, other } = await start(
      (session) => session.setStyle("plain"),
      (session) => gate.pass().then(() => change(session)),
      (session) => session.invalidate(),
    );
    await tab.click(".up");
    const slowTab = frozen(tab);
    const slow = slowTab.send(tab.href(".up"));
    await gate.reached;
    await other.send(other.href(".up"));
    gate.open();
    await slow;
    expect([other.cookies.size, await accountOf(slowTab)]).toEqual([0, "undefined  light"]);
    for (const record of site.store.written) expect(await site.store.get(record)).toBeUndefined();
  });

  test("a request that waited behind a sign-out does not run", async () => {
    const gate = new Gate();
    const late = vi.fn();
    const { tab } = await start((session) => gate.pass().then(() => session.invalidate()), late);
    const signOut = frozen(tab).send(tab.href(".up"));
    await gate.reached;
    const waiting = tab.ajax(".ajax");
    await new Promise((resolve) => setTimeout(resolve, 10));
    gate.open();
    await signOut;
    expect([(await waiting).status, late.mock.calls.length]).toEqual([403, 0]);
  });

  test("a session lasts while it is used, and then expires", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const { tab } = await start();
    for (const _ of [1, 2]) {
      vi.advanceTimersByTime(29 * 60_000);
      await accountOf(tab);
    }
    expect((await tab.click(".up")).status).toBe(200);
    vi.advanceTimersByTime(31 * 60_000);
    expect((await tab.click(".up")).html).toContain("expired");
  });
});

test("a session that holds a class that is no longer registered gives way to a new one", async () => {
  class Voucher {}
  const setUp = (app) => app.settings.addStoredClass("Voucher", { type: Voucher });
  const site = new Site(
    counterPage(() => Shop.get().cart.push(new Voucher())),
    { session: Shop, setUp },
  );
  const tab = await site.visit();
  await tab.click(".up");
  site.setUp = undefined;
  site.restart();
  expect((await tab.duplicate().click(".up")).html).toContain("expired");
  expect((await tab.open("/")).status).toBe(200);
});
