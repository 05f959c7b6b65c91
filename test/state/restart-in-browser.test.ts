import { expect, test } from "vitest";
import { DiskPageStore } from "wicket-footnotes";
import { launchBrowser, listen, openTab } from "../support/browser.js";
import { temporaryFolder } from "./support/processes.js";
import { shopOn } from "./support/shop.js";

test("a page that was loaded before a restart goes on, with its ids, footnote numbers and history", async (context) => {
  const folder = temporaryFolder(context);
  let app = shopOn(new DiskPageStore({ folder }));
  const restart = async () => {
    await app.close();
    app = shopOn(new DiskPageStore({ folder }));
  };
  const [server, browser] = await Promise.all([listen((...args) => app.handler(...args)), launchBrowser()]);
  context.onTestFinished(() => Promise.all([browser.close(), server.close(), app.close()]));
  const { page, problems } = await openTab(browser);
  const shown = (selector) => expect.poll(() => page.locator(selector).allTextContents(), { timeout: 10_000 });

  await page.goto(server.origin);
  await page.fill("input.name", "Ada");
  await shown(".terms .footnote-ref a").toEqual(["1"]);
  await restart();
  await page.click(".ajax");
  await shown(".count").toEqual(["1"]);

  await restart();
  await page.click(".show");
  await shown(".terms .footnote-ref a").toEqual(["2"]);
  await shown(".footnotes .footnote-text").toEqual(["Today only.", "They apply."]);
  await restart();
  await page.click(".show");
  await shown(".footnote-ref a").toEqual(["1"]);
  await shown(".footnotes .footnote-text").toEqual(["They apply."]);
  expect(await page.inputValue("input.name")).toBe("Ada");

  await page.click(".up");
  await shown(".count").toEqual(["2"]);
  await restart();
  await page.goBack();
  await shown(".count").toEqual(["1"]);
  await page.click(".up");
  await shown(".count").toEqual(["2"]);
  expect(problems).toEqual([]);
});
