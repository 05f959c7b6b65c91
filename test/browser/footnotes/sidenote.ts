import { expect, it } from "vitest";
import { boxOf, eventually, focused, note, OWN_ROW, ownList, soon, styleOf } from "./stage.js";

const LONG = "Tea and more tea. ".repeat(8);
const TEXT = `<p>Tea${note(`${LONG}${note("Inner.")}`)} and milk${note("Cold.", 'group="asides"')}</p>
  <p id="last">Sugar${note(LONG)}</p>`;
const ARTICLE = `<main>${TEXT}<wicket:footnoteDescription heading="Notes"/>
  <wicket:footnoteDescription group="asides"/></main><footer>End</footer>`;
const COLUMN = "main { max-width: 600px; margin: auto } #last { margin-top: 300px }";

const notesOf = (page) =>
  page.$$eval("li", (all) => all.map((li) => li.getBoundingClientRect().toJSON()).sort((a, b) => a.top - b.top));
const isInMargin = async (page, id = "#fn-1") => (await styleOf(page, id, "position")) === "absolute";

/** The notes are beside the text, in the window, and apart. */
export async function expectMargin(page, { dir = "ltr", limit = 1280 } = {}) {
  const text = await boxOf(page, "p >> nth=0");
  const notes = await notesOf(page);
  expect(notes.length).toBeGreaterThan(0);
  for (const [index, box] of notes.entries()) {
    expect(dir === "ltr" ? box.left - text.right : text.left - box.right).toBeCloseTo(52, 0);
    expect(Math.min(box.left, limit - box.right)).toBeGreaterThan(0);
    expect(box.top).toBeGreaterThan(notes[index - 1]?.bottom ?? 0);
  }
}

export async function expectLevel(page, number) {
  const [marker, note] = [await boxOf(page, `#fnref-${number}`), await boxOf(page, `#fn-${number}`)];
  expect(Math.abs(note.top - marker.top)).toBeLessThan(8);
}

export function sidenoteSuite(stage) {
  const show = (body, options = {}) => stage.show(body, { display: "sidenote", css: COLUMN, ...options });

  it.each(["ltr", "rtl"])("stand beside their markers without overlapping, %s", async (dir) => {
    const page = await show(ARTICLE, { dir });
    await expectMargin(page, { dir });
    await expectLevel(page, 1);
    await expectLevel(page, 4);
    expect((await boxOf(page, "main")).width).toBe(600);
    expect((await boxOf(page, "section >> nth=0")).height).toBe(0);
    expect((await boxOf(page, "footer")).top).toBeGreaterThan((await boxOf(page, "#fn-4")).bottom);
  });

  it("come from the author's own list, which takes no room once it is empty, if it has our classes", async () => {
    const page = await show(
      `<main><p>Tea${note(LONG, 'detail="p. 1"')}</p><details><summary>More</summary>Milk${note("Cold.")}</details>
      <aside class="footnotes"><h2 class="footnotes-heading">Notes</h2>
      <div><ul><li wicket:id="notes">${OWN_ROW}</li></ul></div></aside></main>`,
      { css: `${COLUMN} ul { display: flex; margin: 0 } li { flex: 1; padding: 1em }`, build: ownList() },
    );
    expect([await isInMargin(page), await isInMargin(page, "#fn-2")]).toEqual([true, false]);
    expect((await boxOf(page, "h2")).height).toBeGreaterThan(10);
    await page.click("summary");
    await soon(() => expectMargin(page));
    expect((await boxOf(page, "aside")).height).toBe(0);
    expect(await styleOf(page, ".footnote-detail > a", "marginRight")).toBe("0px");
  });

  it("make a margin on a page that has none", async () => {
    await expectMargin(await show(TEXT, { css: "" }));
  });

  it("shift a centred column that leaves too little room, and keep its width", async () => {
    const page = await show(`<main><article>${TEXT}</article></main>`);
    await page.setViewportSize({ width: 1000, height: 720 });
    await soon(() => expectMargin(page, { limit: 1000 }));
    expect((await boxOf(page, "#last")).width).toBe(600);
  });

  it("keep off a side bar", async () => {
    const page = await show(`<main>${TEXT}</main><aside>Offers</aside>`, {
      css: "body { display: grid; grid-template-columns: 1fr 300px }",
    });
    await expectMargin(page, { limit: (await boxOf(page, "aside")).left });
  });

  it("scroll along with a part of the page", async () => {
    const page = await show(`<div>${ARTICLE}</div>`, { css: `${COLUMN} body > div { height: 200px; overflow: auto }` });
    await page.$eval("body > div", (div) => div.scrollTo(0, 250));
    await expectLevel(page, 4);
  });

  it("fall back to the list in print and in a narrow window, and return", async () => {
    const page = await show(ARTICLE);
    await page.emulateMedia({ media: "print" });
    expect(await isInMargin(page)).toBe(false);
    await page.emulateMedia({ media: "screen" });
    await page.setViewportSize({ width: 600, height: 720 });
    await eventually(() => isInMargin(page)).toBe(false);
    expect((await boxOf(page, "h2")).height).toBeGreaterThan(10);
    await page.setViewportSize({ width: 900, height: 720 });
    await eventually(() => isInMargin(page)).toBe(true);
    await expectMargin(page, { limit: 900 });
  });

  it("are the list without scripts, and the same to a screen reader with them", async () => {
    const plain = await show(ARTICLE, { tab: { javaScriptEnabled: false } });
    expect((await boxOf(plain, "#fn-1")).top).toBeGreaterThan((await boxOf(plain, "#last")).bottom);
    const heard = await (await show(ARTICLE)).locator("body").ariaSnapshot();
    expect(heard.match(/Cold\./g)).toHaveLength(1);
    expect(heard).toBe(await plain.locator("body").ariaSnapshot());
  });

  it("stay in the list while their marker is hidden", async () => {
    const page = await show(
      `<main><p>Tea${note("A")}</p><details><summary>More</summary>Milk${note("B")}</details></main>`,
    );
    expect([await isInMargin(page), await isInMargin(page, "#fn-2")]).toEqual([true, false]);
    await page.click("summary");
    await eventually(() => isInMargin(page, "#fn-2")).toBe(true);
    await expectMargin(page);
  });

  it("take the keyboard there and back without scrolling, and light up under the pointer", async () => {
    const page = await show(ARTICLE, { css: `${COLUMN} footer { height: 2000px }` });
    await page.focus("#fnref-4");
    await page.keyboard.press("Enter");
    expect(await focused(page)).toBe("fn-4");
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    expect(await focused(page)).toBe("fnref-4");
    expect(await page.evaluate(() => scrollY)).toBe(0);
    const unlit = await styleOf(page, "#fn-1", "backgroundColor");
    await page.hover("#fnref-1");
    expect(await styleOf(page, "#fn-1", "backgroundColor")).not.toBe(unlit);
  });
}
