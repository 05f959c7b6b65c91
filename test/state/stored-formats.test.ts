// The sample stands for what users have stored. It is never made again: if this fails, the code needs a migration.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createClient } from "@redis/client";
import { expect, test } from "vitest";
import { DiskPageStore } from "wicket-footnotes";
import { RedisPageStore } from "wicket-footnotes/redis";
import { startRedis, temporaryFolder } from "./support/processes.js";
import { closing } from "./support/shelf.js";
import { shopOn } from "./support/shop.js";
import { Tab } from "./support/tab.js";

const sample = JSON.parse(readFileSync(new URL("fixtures/format-1.json", import.meta.url), "utf8"));
const records = Object.entries(sample.records).map(([name, data]) => [name, Buffer.from(data, "base64")]);

/** Each lays the sample out as format 1 does, without the store's own code. */
const LAYOUTS = {
  disk: async (context) => {
    const folder = temporaryFolder(context);
    mkdirSync(join(folder, `session-${sample.session}`));
    for (const [name, data] of records) writeFileSync(join(folder, `session-${sample.session}`, name), data);
    return new DiskPageStore({ folder });
  },
  Redis: async (context) => {
    const { url } = await startRedis(context);
    const client = await createClient({ url }).connect();
    const order = records.flatMap(([name]) => (name === "session" ? [] : name)).join(" ");
    await client.hSet(`wicket:${sample.session}`, Object.fromEntries([...records, [":order", order]]));
    client.destroy();
    return new RedisPageStore({ url });
  },
};

test.for(Object.keys(LAYOUTS))("format 1 opens whole on %s, and the visit goes on", async (kind, context) => {
  const tab = new Tab(shopOn(closing(context, await LAYOUTS[kind](context))).fetch);
  tab.cookies = new Map(sample.cookies);
  const ajax = (url, id) => tab.send(url, { headers: { "wicket-ajax": "true", "wicket-request-id": id } });

  await tab.open(sample.urls.halfFilled);
  expect([tab.text(".count"), tab.text(".actions"), tab.text(".offer a")]).toEqual(["2", "first", "1"]);
  expect(tab.texts("ul > li > i")).toEqual(["tea", "oil"]);
  expect(tab.text(".order")).toBe("Ada in Leeds, 500 by 2030");
  expect([tab.find("input.name").val(), tab.texts(".feedback li").length]).toEqual(["Grace", 1]);

  await ajax(sample.urls.raise, "first");
  await ajax(sample.urls.raise, "third");
  const update = await ajax(sample.urls.toggleOffer, "fourth");
  expect(update.status).toBe(200);
  expect(await update.text()).toContain("They apply.");
  await tab.open(sample.urls.ordered);
  expect([tab.text(".count"), tab.text(".actions"), tab.texts(".offer")]).toEqual(["3", "first third", []]);
});
