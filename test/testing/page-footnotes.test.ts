import { expect, test } from "vitest";
import { FootnoteBehavior, Label, WebMarkupContainer } from "wicket-footnotes";
import { WicketTester } from "wicket-footnotes/testing";
import { folderWith } from "../support/pages.js";
import { applicationOf, pageOf } from "../support/web.js";

async function started(body, { footnotes, files = {}, build } = {}) {
  const app = applicationOf({ root: folderWith(files) });
  Object.assign(app.settings.footnotes, footnotes);
  const tester = new WicketTester(app);
  await tester.startPage(pageOf("Home", `<html><body>${body}</body></html>`, build));
  return tester;
}

const readingOf = ({ footnotes }) => footnotes.map(({ marker, text }) => `${marker} ${text}`);

test("the notes of a page are data", async () => {
  const tester = await started(
    `<p>Tea<wicket:footnote name="a">From <em>Assam</em> &amp;
      Nepal.</wicket:footnote> again<wicket:footnote ref="a"/></p><div wicket:id="price"></div>`,
    { build: () => [new Label("price", "4.99").add(new FootnoteBehavior({ text: "With VAT.", marker: "*" }))] },
  );
  const [first, second, third] = tester.findTags((tag) => tag.getAttribute("role") === "doc-noteref");
  const [idOf, targetOf] = [(tag) => tag.getAttribute("id"), (tag) => tag.getAttribute("href").slice(1)];
  expect(tester.footnotes).toEqual([
    {
      marker: "1",
      text: "From Assam & Nepal.",
      html: "From <em>Assam</em> &amp;\n      Nepal.",
      id: targetOf(first),
      backlinks: [idOf(first), idOf(second)],
    },
    { marker: "*", text: "With VAT.", html: "With VAT.", id: targetOf(third), backlinks: [idOf(third)] },
  ]);
  tester.assertLabel("price", "4.99");
});

test.for([
  { mode: "linked", numbering: "decimal", markers: ["1", "2"] },
  { mode: "plain", numbering: "upper-roman", markers: ["I", "II"] },
  { mode: "plain", numbering: "lower-alpha", markers: ["a", "b"] },
  { mode: "plain", numbering: "symbols", markers: ["*", "†"] },
])("notes are read in the mode $mode, numbered $numbering", async ({ markers, ...footnotes }) => {
  const tester = await started(`<p>a<wicket:footnote text="One"/> b<wicket:footnote text="Two"/></p>`, { footnotes });
  expect(readingOf(tester)).toEqual([`${markers[0]} One`, `${markers[1]} Two`]);
});

test.for(["linked", "plain"])("sub-references are notes of their own: %s", async (mode) => {
  const body = `<p><wicket:footnote name="b" text="Book" detail="p. 1"/> <wicket:footnote ref="b" detail="p. 2"/></p>`;
  expect(readingOf(await started(body, { footnotes: { mode } }))).toEqual(["1 Book", "1.1 p. 1", "1.2 p. 2"]);
});

test.for(["popover", "sidenote"])("each note is there once with the display %s", async (display) => {
  const tester = await started(`<p>a<wicket:footnote text="One"/></p>`, { footnotes: { display } });
  expect(readingOf(tester)).toEqual(["1 One"]);
});

test("a note's image beside its template is served like any other resource", async () => {
  const tester = await started(`<p>a<wicket:footnote image="star.png" text="New"/></p>`, {
    files: { "star.png": "star" },
  });
  expect(readingOf(tester)).toEqual(["1 New"]);
  const source = tester.findTags(({ name }) => name === "img")[0].getAttribute("src");
  const { text, headers } = await tester.executeUrl(source);
  expect([text, headers.get("content-type")]).toEqual(["star", "image/png"]);
});

test("the tag of a component that holds a note can be read", async () => {
  const build = () => [new WebMarkupContainer("box")];
  const tester = await started(`<p wicket:id="box" class="a">Tea<wicket:footnote text="One"/></p>`, { build });
  expect([tester.getTag("box").hasClass("a"), tester.getTag("box").text]).toEqual([true, "Tea"]);
});
