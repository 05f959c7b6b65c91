import { afterEach, describe, expect, test, vi } from "vitest";
import { DiskPageStore, Label, Link, Session, WebApplication } from "wicket-footnotes";
import { RedisPageStore } from "wicket-footnotes/redis";
import { counterPage } from "./support/counter.js";
import { Gate, MODES, pageOf, SECRET, Site } from "./support/site.js";
import { NOTICE } from "./support/tab.js";

class Tally extends Session {
  clicks = 0;
}
const Clicks = pageOf(`<p wicket:id="n"></p>`, (page) => page.add(new Label("n", Tally.get().clicks)), "Clicks");
const clicksIn = async (tab) => /<p>(\d+)/.exec((await tab.duplicate().open("/wicket/bookmarkable/Clicks")).html)[1];
const flipped = (data, position) => data.map((byte, index) => (index === position ? byte ^ 1 : byte));

afterEach(() => vi.useRealTimers());

describe.each(MODES)("%s", (_, rebuildPages) => {
  const siteOf = (page, options) => new Site(page, { rebuildPages, session: Tally, pages: [Clicks], ...options });

  test.each([
    ["throws", 500, () => Promise.reject(new Error("no luck"))],
    ["keeps what cannot be stored", 500, (page) => page.state("callback", () => {})],
    ["keeps too much", 500, (page) => page.state("text", "x".repeat(3_000_000))],
    ["meets a full store", 503, (_, site) => Object.assign(site.store, { isFull: true })],
  ])("a request that %s leaves the last good page and session, and can be tried again", async (_, status, fault) => {
    let isFaulty = false;
    const site = siteOf(
      counterPage((page) => {
        Tally.get().clicks++;
        return isFaulty && fault(page, site);
      }),
    );
    const tab = await site.visit();
    await tab.click(".up");
    isFaulty = true;
    expect((await tab.ajax(".ajax", "again")).status).toBe(status);
    expect((await tab.send(tab.href(".up"))).status).toBe(status);
    expect(await clicksIn(tab)).toBe("1");
    isFaulty = site.store.isFull = false;
    await tab.ajax(".ajax", "again");
    await tab.click(".up");
    expect([tab.text("b"), await clicksIn(tab)]).toEqual(["3", "3"]);
  });

  test.each([
    ["empty", (data) => data.subarray(0, 0)],
    ["truncated", (data) => data.subarray(0, -1)],
    ["altered in its text", (data) => flipped(data, data.length - 2)],
    ["altered in its signature", (data) => flipped(data, 5)],
    ["of a newer format", (data) => Uint8Array.of(2, ...data.subarray(1))],
    ["another page's", (_, written) => written.findLast(({ name }) => name.length === 12).data],
    ["another visitor's", (_, written) => written[1].data],
  ])("a page's record that is %s is page-expired", async (_, damage) => {
    const acted = vi.fn();
    const site = siteOf(counterPage(acted));
    await site.visit();
    const tab = await site.visit();
    await tab.click(".up");
    const record = site.store.written.at(-1);
    await site.store.replace(record, damage(record.data, site.store.written));
    for (const response of [await tab.send(tab.href(".up")), await tab.send(tab.url)]) {
      expect(response.status).toBe(410);
      expect(await response.text()).toContain("expired");
    }
    expect([acted.mock.calls.length, site.errors]).toEqual([1, []]);
    expect((await tab.open("/")).status).toBe(200);
  });

  test("a session's record that is another visitor's is no session", async () => {
    const site = siteOf(counterPage(() => Tally.get().clicks++));
    const sessionRecord = () => site.store.written.findLast(({ name }) => name === "session");
    await (await site.visit()).click(".up");
    const foreign = sessionRecord().data;
    const tab = await site.visit();
    await site.store.replace(sessionRecord(), foreign);
    expect(await (await tab.send(tab.href(".up"))).text()).toContain("expired");
    expect(await clicksIn(tab)).toBe("0");
  });

  test("nothing runs if the store is behind what the visitor saw", async () => {
    const acted = vi.fn();
    const site = siteOf(counterPage(acted));
    const tab = await site.visit();
    const older = site.store.written.at(-1);
    await tab.reload();
    await site.store.replace(older, older.data);
    expect((await tab.click(".up")).html).toContain(NOTICE);
    expect(acted).not.toHaveBeenCalled();
  });
});

test("a constructor that no longer takes the stored state gives a fresh page with a notice", async () => {
  const acted = vi.fn();
  const site = new Site(counterPage());
  const tab = await site.visit();
  const Changed = pageOf(`<b wicket:id="count"></b><a wicket:id="up"></a>`, (page) =>
    page.add(new Label("count", page.state("count", []).getObject().join()), new Link("up", acted)),
  );
  site.restart({ homePage: Changed });
  for (const { html } of [await tab.duplicate().reload(), await tab.click(".up")]) expect(html).toContain(NOTICE);
  expect(acted).not.toHaveBeenCalled();
  expect(site.errors[0]).toBeInstanceOf(TypeError);
});

test("a request does not wait for ever behind a listener that hangs", async () => {
  const gate = new Gate();
  const tab = await new Site(counterPage(() => gate.pass())).visit();
  const hanging = tab.ajax(".ajax");
  await gate.reached;
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const waiting = tab.send(tab.url);
  while (vi.getTimerCount() === 0) await new Promise(setImmediate);
  vi.advanceTimersByTime(30_000);
  expect((await waiting).status).toBe(503);
  gate.open();
  await hanging;
  await tab.reload();
  expect(tab.text("b")).toBe("1");
});

describe("secrets", () => {
  test.each([
    ["disk", () => new DiskPageStore({ folder: "never-made" })],
    ["Redis", () => new RedisPageStore({ url: "redis://127.0.0.1" })],
  ])("an application on %s does not start without a proper one", (_, storeOf) => {
    for (const secret of [undefined, [], "", "short"]) {
      expect(() => new WebApplication({ store: storeOf(), secret })).toThrow(/needs a `secret`/);
    }
  });

  test("an old one is read while it is listed, and what was used meanwhile outlasts it", async () => {
    const site = new Site(counterPage());
    const [active, absent] = [await site.visit(), await site.visit()];
    const next = "the secret that follows";
    site.restart({ secret: [next, SECRET] });
    await active.click(".up");
    site.restart({ secret: next });
    await active.click(".up");
    expect(active.text("b")).toBe("2");
    expect((await absent.click(".up")).html).toContain("expired");
  });

  test("the store learns no session's id", async () => {
    const site = new Site(counterPage());
    const [id] = (await site.visit()).cookies.values();
    const seen = site.store.written.map(({ session, name, data }) => `${session} ${name} ${Buffer.from(data)}`);
    expect(seen.join()).not.toContain(id);
  });
});
