import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Label, Link, ListView, RepeatingView } from "wicket-footnotes";
import { MODES, pageOf, Site } from "./support/site.js";
import { NOTICE } from "./support/tab.js";

const ROW = `<li wicket:id="rows"><a wicket:id="pick"><i wicket:id="name"></i></a></li>`;
const linkOf = (name) => `a:has(i:contains(${name}))`;

/** A list of names that the test can change, as another visitor would in a database. */
function listSite({ isKeyed, reusesItems = false, rebuildPages = false }) {
  const data = { names: ["a", "b", "c"], picked: [] };
  const Page = pageOf(ROW, (page) => {
    const load = () => data.names.map((name) => ({ name }));
    const list = new ListView("rows", load, (item) => {
      const link = new Link("pick", () => data.picked.push(item.modelObject.name));
      item.add(link.add(new Label("name", () => item.modelObject.name)));
    });
    page.add(isKeyed ? list.setKey(({ name }) => name) : list);
    list.setReuseItems(reusesItems);
  });
  return { data, site: new Site(Page, { rebuildPages }) };
}

test("on a live page, a row with no key acts on the object that it rendered", async () => {
  const { data, site } = listSite({ isKeyed: false });
  const tab = await site.visit();
  data.names.reverse();
  await tab.click(linkOf("a"));
  expect(data.picked).toEqual(["a"]);
});

test("after a miss, a row with no key does nothing, and the fresh page works", async () => {
  const { data, site } = listSite({ isKeyed: false });
  const tab = await site.visit();
  site.restart();
  expect((await tab.click(linkOf("a"))).html).toContain(NOTICE);
  expect(data.picked).toEqual([]);
  expect((await tab.click(linkOf("b"))).html).not.toContain(NOTICE);
  expect(data.picked).toEqual(["b"]);
});

test("after a miss, a keyed row acts where it has moved, and not at all if it is gone", async () => {
  const { data, site } = listSite({ isKeyed: true });
  const tab = await site.visit();
  data.names = ["c", "a"];
  site.restart();
  expect((await tab.duplicate().click(linkOf("a"))).html).not.toContain(NOTICE);
  expect((await tab.click(linkOf("b"))).html).toContain(NOTICE);
  expect(data.picked).toEqual(["a"]);
});

test("whatever happens between a render and a click, it acts on its own row or gets the notice", async () => {
  const step = fc.record({
    kind: fc.constantFrom("click", "click", "reload", "restart", "change", "copy"),
    tab: fc.nat(1),
    row: fc.nat(4),
    names: fc.shuffledSubarray([..."abcde"], { minLength: 1 }),
  });
  const options = fc.record({ isKeyed: fc.boolean(), reusesItems: fc.boolean(), rebuildPages: fc.boolean() });
  const outcomes = new Set();
  const property = fc.asyncProperty(options, fc.array(step, { minLength: 10 }), async (options, steps) => {
    const { data, site } = listSite(options);
    const first = await site.visit();
    const tabs = [first, first.duplicate()];
    const sent = new Set();
    for (const { kind, tab: index, row, names } of steps) {
      const tab = tabs[index];
      if (kind === "change") data.names = names;
      if (kind === "restart") site.restart();
      if (kind === "reload") await tab.reload();
      if (kind === "copy") tabs[1 - index] = tab.duplicate();
      if (kind !== "click") continue;
      const name = tab.texts("i")[row] ?? tab.text("i");
      const href = tab.href(linkOf(name));
      const { html, status } = await tab.open(href);
      const isIdle = html.includes(NOTICE) || sent.has(href);
      expect([status, data.picked.splice(0)]).toEqual([200, isIdle ? [] : [name]]);
      outcomes.add(isIdle);
      sent.add(href);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 60 });
  expect(outcomes.size).toBe(2);
});

test("after a miss, a RepeatingView's row acts if its id is its own, and not if that was generated", async () => {
  const picked = [];
  const Page = pageOf(`<a wicket:id="rows"></a>`, (page) => {
    const rows = new RepeatingView("rows");
    for (const id of ["own", rows.newChildId()]) rows.add(new Link(id, () => picked.push(id)));
    page.add(rows);
  });
  const tab = await new Site(Page, { rebuildPages: true }).visit();
  await tab.click("a:first");
  expect((await tab.click("a:last")).html).toContain(NOTICE);
  expect(picked).toEqual(["own"]);
});

describe.each(MODES)("%s", (_, rebuildPages) => {
  test("what a listener hid in a row stays hidden", async () => {
    const addRow = (item) => {
      const link = new Link("pick", () => link.setVisible(false));
      item.add(link.add(new Label("name", item.modelObject)));
    };
    const Page = pageOf(ROW, (page) => page.add(new ListView("rows", ["a", "b"], addRow).setKey(String)));
    const tab = await new Site(Page, { rebuildPages }).visit();
    await tab.click(linkOf("a"));
    await tab.reload();
    expect(tab.texts("i")).toEqual(["b"]);
  });

  test("state in nested keyed lists follows its rows, and goes with them", async () => {
    let shelves = [
      ["x", ["1", "2"]],
      ["y:%", ["1", ".."]],
    ];
    const body = `<ul wicket:id="shelves"><li wicket:id="books"><a wicket:id="up"><i wicket:id="text"></i></a></li></ul>`;
    const addBook = (shelf) => (book) => {
      const count = book.state("count", 0);
      const text = new Label("text", () => `${shelf}/${book.modelObject}=${count.getObject()}`);
      book.add(new Link("up", () => count.setObject(count.getObject() + 1)).add(text));
    };
    const addShelf = (item) => {
      const [shelf, books] = item.modelObject;
      item.add(new ListView("books", books, addBook(shelf)).setKey(String));
    };
    const Page = pageOf(body, (page) =>
      page.add(new ListView("shelves", () => shelves, addShelf).setKey(([id]) => id)),
    );
    const site = new Site(Page, { rebuildPages });
    const tab = await site.visit();
    for (const position of [0, 3, 3]) await tab.click(`a:eq(${position})`);
    const [x] = shelves;
    shelves = [["y:%", ["..", "1"]], x];
    await tab.reload();
    expect(tab.texts("i")).toEqual(["y:%/..=2", "y:%/1=0", "x/1=1", "x/2=0"]);
    shelves.pop();
    site.restart();
    await tab.reload();
    shelves.push(x);
    await tab.reload();
    expect(tab.texts("i")).toEqual(["y:%/..=2", "y:%/1=0", "x/1=0", "x/2=0"]);
  });
});
