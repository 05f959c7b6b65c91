import { join, relative } from "node:path";
import Eleventy from "@11ty/eleventy";
import { load } from "cheerio";
import { expect, test } from "vitest";
import config from "../../examples/integrations/eleventy.config.js";

import { folderWith } from "../support/pages.js";

async function build(files) {
  const folder = relative(".", folderWith(files));
  const pages = await new Eleventy(folder, join(folder, "_site"), {
    config,
    configPath: false,
    quietMode: true,
  }).toJSON();
  return Object.fromEntries(pages.map(({ url, content }) => [url, content]));
}

test("the notes of a page and of its layout are numbered together, and other files stay as they are", async () => {
  const site = await build({
    "_includes/base.html": '<h1>Tea<wicket:footnote text="A drink."/></h1>{{ content }}<wicket:footnoteDescription/>',
    "index.html": "---\nlayout: base.html\n---\n<p>Assam<wicket:footnote>From <em>India</em>.</wicket:footnote></p>",
    "raw.html": "---\npermalink: raw.txt\n---\n<wicket:footnote>",
  });
  const $ = load(site["/"]);
  expect([$("h1").text(), $("p").first().text()]).toEqual(["Tea\u20601", "Assam\u20602"]);
  expect($($("p a").attr("href")).html()).toContain("From <em>India</em>.");
  expect(site["/raw.txt"]).toBe("<wicket:footnote>");
});

test("in Markdown, a note holds Markdown, and a tag in code stays text", async () => {
  const site = await build({
    "index.md": 'Assam<wicket:footnote name="a">From *India*.</wicket:footnote> by `<wicket:footnote>`',
  });
  const $ = load(site["/"]);
  expect($("li").html()).toContain("From <em>India</em>.");
  expect($("code").text()).toBe("<wicket:footnote>");
});
