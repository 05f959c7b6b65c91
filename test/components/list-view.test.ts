import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { Label, Link, type ListItem, ListView, Model, PropertyListView, WebApplication } from "wicket-footnotes";
import { WicketTester } from "wicket-footnotes/testing";
import { failureOf, pageWith, renderTemplate } from "../support/pages.js";

const ROWS = `<i wicket:id="rows"><wicket:container wicket:id="name"/></i>`;
const fill = (row: ListItem<string>) => row.add(new Label("name", () => `${row.index}${row.modelObject}`));

test.each([
  ["an array", ["a", "b"]],
  ["a set", new Set("ab")],
  ["a function", () => ["a", "b"]],
  ["an async function", async () => ["a", "b"]],
  ["a model", Model.ofList("ab")],
])("a list may be %s", async (_, list) => {
  expect(await renderTemplate(ROWS, [new ListView("rows", list, fill)])).toBe("<i>0a</i><i>1b</i>");
});

test("no list is an empty list", async () => {
  expect(await renderTemplate(ROWS, [new ListView("rows", null, fill)])).toBe("");
});

test("rows are filled side by side, and keep their order", async () => {
  const filled: string[] = [];
  const rows = new ListView("rows", ["slow", "quick"], async (row) => {
    if (row.index === 0) await tick();
    filled.push(fill(row).modelObject);
  });
  expect(await renderTemplate(ROWS, [rows])).toBe("<i>0slow</i><i>1quick</i>");
  expect(filled).toEqual(["quick", "slow"]);
});

test("a row can hide itself, and write to its list", async () => {
  const list = [{ name: "a" }, { name: "b" }];
  const rows = new PropertyListView("rows", list, (row) => row.add(new Label("name")).setVisible(row.index > 0));
  expect(await renderTemplate(ROWS, [rows])).toBe("<i>b</i>");
  rows.get("1")?.setModelObject({ name: "c" });
  expect(list[1]).toEqual({ name: "c" });
});

test("keys name the rows, whatever they hold, and must differ", async () => {
  const keyed = (list: string[]) => new ListView("rows", list, fill).setKey((name) => name);
  const rows = keyed(["a:b", "", "..", "a%3Ab"]);
  await renderTemplate(ROWS, [rows]);
  for (const row of rows.children) expect(rows.page.get(row.path)).toBe(row);
  const error = await failureOf(renderTemplate(ROWS, [keyed(["a", "a"])]));
  expect(error).toMatchObject({ code: "duplicate-id", line: 1, message: expect.stringContaining('key "a"') });
});

test.each([
  { keyed: false, reused: false, before: [-1, -1, -1] },
  { keyed: true, reused: false, before: [-1, -1, -1] },
  { keyed: false, reused: true, before: [0, 1, -1] },
  { keyed: true, reused: true, before: [1, -1, 0] },
])(
  "after a change, with keys $keyed and reuse $reused, the rows were at $before",
  async ({ keyed, reused, before }) => {
    const list = Model.of(["a", "b"]);
    const rows = new ListView("rows", list, fill).setReuseItems(reused);
    if (keyed) rows.setKey((name) => name);
    const Home = pageWith(`${ROWS}<a wicket:id="go"/>`, () => [rows, new Link("go", () => list.setObject([..."bca"]))]);
    const tester = new WicketTester(new WebApplication({ homePage: Home }));
    await tester.startPage(Home);
    const old = rows.children;
    await tester.clickLink("go");
    tester.assertContains("<i>0b</i><i>1c</i><i>2a</i>");
    expect(rows.children.map((row) => old.indexOf(row))).toEqual(before);
  },
);

test("rows do not share the id of their tag", async () => {
  const rows = new ListView("rows", [1, 2], (row) => row.setOutputMarkupId(true));
  const html = await renderTemplate(`<i wicket:id="rows" id="row"/>`, [rows]);
  expect(new Set(html.match(/id="[^"]+"/g)).size).toBe(2);
});
