import { expect, test } from "vitest";
import { compileMarkup, FootnoteBehavior, ListView, renderMarkup, WebMarkupContainer } from "wicket-footnotes";
import { failureOf } from "../support/pages.js";

const NOTE = '<wicket:footnote text="n"/>';

test("the notes that a page shows are limited by a setting", async () => {
  const footnotes = { maxNotes: 2 };
  const components = [new WebMarkupContainer("hidden").setVisible(false)];
  const markup = `${NOTE}<p wicket:id="hidden">${NOTE}</p>${NOTE}`;
  expect(await renderMarkup(markup, { footnotes, components })).toContain('id="fn-2"');
  const error = await failureOf(renderMarkup(NOTE.repeat(3), { footnotes }));
  expect(error).toMatchObject({ code: "limit", column: 2 * NOTE.length + 1 });
});

test("a template with over 200,000 notes is refused before it is compiled, unless the setting allows them", () => {
  const markup = `<p>\n${NOTE.repeat(200_001)}`;
  expect(() => compileMarkup(markup)).toThrow(/^markup:2:1 this is the first of 200001 notes.*maxNotes/);
  expect(() => compileMarkup(markup, { footnotes: { maxNotes: 200_001 } })).not.toThrow();
});

test("over 200,000 notes from code are refused before any is written", async () => {
  let written = 0;
  class Counting extends FootnoteBehavior {
    writeNote() {
      written++;
    }
  }
  const note = new Counting({ text: "n" });
  const components = [new ListView("rows", Array(200_001).fill(0), (row) => row.add(note))];
  expect((await failureOf(renderMarkup('<i wicket:id="rows"></i>', { components }))).code).toBe("limit");
  expect(written).toBe(0);
});
