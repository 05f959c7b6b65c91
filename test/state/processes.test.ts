import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createClient } from "@redis/client";
import { describe, expect, test, vi } from "vitest";
import { requireProgram, startRedis, startShop, temporaryFolder } from "./support/processes.js";
import { NOTICE, Tab } from "./support/tab.js";

const STORES = {
  disk: async (context) => ({ folder: temporaryFolder(context) }),
  Redis: async (context) => ({ url: (await startRedis(context)).url }),
};

const removeLinkOf = (name) => `li:contains(${name}) a`;

async function visit(shop) {
  const tab = new Tab(shop.fetch);
  await tab.open("/");
  return tab;
}

/** Stateful requests are refused in time, and stateless pages are served, also to a visitor with a session. */
async function expectOutage(tab) {
  const stranger = new Tab(tab.fetcher);
  for (const request of [() => tab.send(tab.href(".up")), () => tab.send(tab.url), () => stranger.send("/")]) {
    const start = performance.now();
    expect((await request()).status).toBe(503);
    expect(performance.now() - start).toBeLessThan(2000);
  }
  for (const visitor of [tab, stranger]) expect(await (await visitor.send("/about")).text()).toContain("About us");
}

const recovery = (tab) =>
  vi.waitFor(async () => expect((await tab.send(tab.url)).status).not.toBe(503), { timeout: 10_000, interval: 100 });

describe("after kill -9", { timeout: 120_000 }, () => {
  test.concurrent.for(Object.keys(STORES))(
    "%s: a counter, a list and a half-filled form outlast kill -9",
    async (kind, context) => {
      const store = await STORES[kind](context);
      const first = await startShop(context, store);
      const before = await visit(first);
      await before.click(".up");
      await before.click(removeLinkOf("jam"));
      await before.submit("form", { name: "Ada", city: "", password: "hunter2" });
      await before.ajax(".ajax");
      await before.ajax(".reverse");
      await first.kill();

      const tab = before.duplicate((await startShop(context, store)).fetch);
      await tab.click(removeLinkOf("tea"));
      await tab.click(".up");
      expect([tab.text(".count"), tab.texts("li i")]).toEqual(["3", ["oil"]]);
      expect(["name", "password"].map((name) => tab.find(`input.${name}`).val() ?? "")).toEqual(["Ada", ""]);
      await tab.submit("form", { name: "Ada", city: "Leeds" });
      expect(tab.text(".order")).toBe("Ada in Leeds, 500 by 2030");
    },
  );

  test.concurrent.for([
    ["Redis", 500],
    ["disk", 100],
  ])("%s: %i actions on two processes count once each", async ([kind, total], context) => {
    const store = await STORES[kind](context);
    const shops = await Promise.all([startShop(context, store), startShop(context, store)]);
    const tabs = await Promise.all(Array.from({ length: total / 25 }, (_, index) => visit(shops[index % 2])));
    const tally = { acknowledged: 0, cutOff: 0 };

    /** Sends an action to one process, or to both at once. If neither answers, it is sent again to the survivor. */
    async function act(tab, number, send) {
      const targets = number % 4 === 0 ? shops : [shops[number % 2]];
      const sendTo = (shop) => send(tab.duplicate(shop.fetch));
      const outcomes = await Promise.allSettled(targets.map(sendTo));
      const answers = outcomes.flatMap(({ value }) => value ?? []);
      if (answers.length < targets.length) tally.cutOff++;
      if (answers.length === 0) answers.push(await sendTo(shops[0]));
      for (const { status } of answers) expect([200, 302]).toContain(status);
      if (++tally.acknowledged === total * 0.4) await shops[1].kill();
      return answers[0];
    }

    const numbers = Array.from({ length: 25 }, (_, number) => number);
    const allAtOnce = (tab) =>
      Promise.all(numbers.map((number) => act(tab, number, (copy) => copy.ajax(".ajax", `${number}`))));
    const clickByClick = async (tab) => {
      tab.fetcher = shops[0].fetch;
      for (const number of numbers) {
        const headers = { "wicket-request-id": `${number}` };
        const answer = await act(tab, number, (copy) => copy.send(copy.href(".up"), { headers }));
        await tab.open(answer.headers.get("location"));
      }
    };
    await Promise.all(tabs.map((tab, index) => (index % 4 < 3 ? allAtOnce(tab) : clickByClick(tab))));

    expect(tally.acknowledged).toBe(total);
    expect(tally.cutOff).toBeGreaterThan(0);
    for (const tab of tabs.map((tab) => tab.duplicate(shops[0].fetch))) {
      await tab.reload();
      const actions = tab.text(".actions").split(" ").map(Number);
      expect([tab.text(".count"), actions.sort((one, other) => one - other)]).toEqual(["25", numbers]);
    }
  });
});

describe("with real processes", () => {
  test.concurrent("a click on a row that another process has moved or removed acts on that row, or on none", async (context) => {
    const store = await STORES.Redis(context);
    const [one, other] = await Promise.all([startShop(context, store), startShop(context, store)]);
    const tab = await visit(one);
    const stale = tab.href(removeLinkOf("tea"));
    await tab.duplicate(other.fetch).ajax(".reverse");
    await tab.open(stale);
    expect(tab.texts("li i")).toEqual(["oil", "jam"]);

    const [remove, headers] = [tab.href(removeLinkOf("oil")), { "wicket-ajax": "true" }];
    await tab.duplicate(other.fetch).send(remove, { headers });
    expect((await tab.open(remove)).html).toContain(NOTICE);
    expect(tab.texts("li i")).toEqual(["jam"]);
  });

  test.concurrent("with Redis frozen, full or gone, only stateless pages work, and then all recovers", async (context) => {
    const redis = await startRedis(context);
    const tab = await visit(await startShop(context, { url: redis.url }));
    redis.signal("SIGSTOP");
    await expectOutage(tab);
    redis.signal("SIGCONT");
    await recovery(tab);
    await tab.click(".up");

    const client = await createClient({ url: redis.url }).connect();
    await client.configSet("maxmemory", "1");
    await expectOutage(tab);
    await client.configSet("maxmemory", "0");
    await tab.click(".up");
    expect(tab.text(".count")).toBe("2");
    for (const key of await client.keys("*")) expect(await client.pTTL(key)).toBeGreaterThan(0);
    client.destroy();

    await redis.kill();
    await expectOutage(tab);
    await startRedis(context, redis.url);
    await recovery(tab);
    await tab.open("/");
    await tab.click(".up");
    expect(tab.text(".count")).toBe("1");
  });

  test.concurrent("with a disk that takes no more, only stateless pages work, and then all recovers", async (context) => {
    requireProgram(context, "prlimit");
    const store = await STORES.disk(context);
    const shop = await startShop(context, store);
    const tab = await visit(shop);
    await tab.click(".up");
    // Like a full disk, a limit on the size of files lets a write begin and then fails it.
    const limitFilesTo = (size) => execFileSync("prlimit", [`--pid=${shop.pid}`, `--fsize=${size}:`]);
    limitFilesTo(100);
    await expectOutage(tab);
    expect(readdirSync(store.folder, { recursive: true }).join()).not.toContain(".staged");
    limitFilesTo("unlimited");
    await tab.click(".up");
    expect(tab.text(".count")).toBe("2");
  });
});
