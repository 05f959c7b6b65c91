import { expect, test } from "vitest";
import { compileMarkup, renderMarkup, WebMarkupContainer } from "wicket-footnotes";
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
