import { expect, test } from "vitest";
import { Form, Model, TextField, WebMarkupContainer } from "wicket-footnotes";
import { input, start } from "../form/stage.js";

const required = () => new TextField("a", Model.of(null)).setRequired(true);
const labelIn = (tester) => tester.findTags(({ name }) => name === "label")[0];

test.each([
  ["<wicket:label>R&amp;D <i title='>'>unit</i></wicket:label>", {}, "R&D unit"],
  ['<wicket:label><wicket:message key="k"/></wicket:label>', { k: "By <b>message</b>" }, "By message"],
  ['<wicket:label key="k">Preview</wicket:label>', { k: "By <key>" }, "By <key>"],
  ["<wicket:label>Preview</wicket:label>", { a: "By id" }, "By id"],
])("%s names the field in messages, also on a rebuilt page", async (label, messages, text) => {
  const { form, errors, tester } = await start(
    `<label wicket:for="a">${label}</label>${input("a")}`,
    () => new Form("form").add(required()),
    { messages, rebuildPages: true },
  );
  await form.submit();
  expect([labelIn(tester).text, errors()]).toEqual([text, [`Please fill in “${text}”.`]]);
});

test("a footnote in a label stays there, and out of messages", async () => {
  const label =
    '<label wicket:for="a"><wicket:label>Town<wicket:footnote>Any town.</wicket:footnote></wicket:label></label>';
  const { form, errors, tester } = await start(`${label}${input("a")}<wicket:footnoteDescription/>`, () =>
    new Form("form").add(required()),
  );
  await form.submit();
  expect([errors(), tester.footnotes.length]).toEqual([["Please fill in “Town”."], 1]);
});

test("a label finds a field in another container that stands before it, and keeps its own id and class", async () => {
  const { tester } = await start(
    `<p wicket:id="box">${input("a")}</p><label id="own" class="wide" wicket:for="a">A</label>`,
    () => new Form("form").add(new WebMarkupContainer("box").add(required().setEnabled(false))),
  );
  const id = tester.getTag("form:box:a").getAttribute("id");
  expect(labelIn(tester).outerHtml).toBe(`<label id="own" class="wide required disabled" for="${id}">A</label>`);
});

test("a label for no field says which is meant", async () => {
  const build = () => new Form("form").add(new TextField("town"));
  await expect(start(`<label wicket:for="tonw"></label>${input("town")}`, build)).rejects.toThrow(
    'Did you mean "town"?',
  );
  await expect(start(`<wicket:label/>${input("town")}`, build)).rejects.toThrow("names no field");
});
