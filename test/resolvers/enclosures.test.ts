import { setImmediate as tick } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { type Component, Label, ListView, renderMarkup, WebMarkupContainer } from "wicket-footnotes";
import { borderWith, panelWith } from "../support/pages.js";

const A = `<b wicket:id="a"/>`;
const Frame = borderWith("<wicket:border><wicket:body/></wicket:border>");
const Box = panelWith(`<wicket:panel>${A}</wicket:panel>`);
const enclosed = (body: string, child = "") => `<wicket:enclosure child="${child}">text${body}</wicket:enclosure>`;

const CASES: Record<string, [string, (a: Label) => Component[]]> = {
  "its child": [enclosed(A), (a) => [a]],
  "a component outside it": [enclosed("", "a") + A, (a) => [a]],
  "a path into a container": [
    enclosed(`<p wicket:id="in">${A}</p>`, "in:a"),
    (a) => [new WebMarkupContainer("in").add(a)],
  ],
  "a path into a panel": [enclosed(`<p wicket:id="in"/>`, "in:a"), (a) => [new Box("in").add(a)]],
  "a path into a border's body": [enclosed(`<p wicket:id="in">${A}</p>`, "in:a"), (a) => [new Frame("in").add(a)]],
  "a child in a message": [enclosed(`<wicket:message key="k">${A}</wicket:message>`), (a) => [a]],
  "a child in another enclosure": [enclosed(enclosed(A)), (a) => [a]],
  "a deferred child": [enclosed(A), (a) => [a.setDeferred(true)]],
  "a child of its own tag": [`<p wicket:enclosure>text${A}</p>`, (a) => [a]],
  "a child of a row": [
    `<p wicket:id="in" wicket:enclosure="a">text${A}</p>`,
    (a) => [new ListView("in", [1], (row) => row.add(a))],
  ],
};

describe.each(Object.entries(CASES))("an enclosure follows %s", (_, [markup, arrange]) => {
  test.each([true, false])("that decides late to be visible: %s", async (isVisible) => {
    const label = new Label("a", "x").setVisible(!isVisible);
    label.onConfigure = () => tick().then(() => void label.setVisible(isVisible));
    const html = await renderMarkup(markup, { components: arrange(label), messages: { k: "${a}" } });
    expect([html.includes("text"), html.includes("<b>x</b>")]).toEqual([isVisible, isVisible]);
  });
});

test("the other components in a hidden enclosure are hidden too, and load nothing", async () => {
  const other = new Label("b", async () => expect.unreachable());
  const components = [new Label("a").setVisible(false), other];
  expect(await renderMarkup(enclosed(`${A}<b wicket:id="b"/>`, "a"), { components })).toBe("");
  expect(other.hasBeenRendered).toBe(false);
});

test("an enclosure follows a hidden child that a resolver supplies", async () => {
  const resolvers = [{ resolve: (_, tag) => (tag.isWicketTag ? undefined : new Label(tag.id).setVisible(false)) }];
  expect(await renderMarkup(enclosed(A), { resolvers })).toBe("");
});
