import fc from "fast-check";
import { expect, test } from "vitest";
import {
  type ComponentResolver,
  Fragment,
  Label,
  ListView,
  renderMarkup,
  WebMarkupContainer,
  WicketError,
} from "wicket-footnotes";
import { borderWith, panelWith, renderTemplate, withMessages } from "../support/pages.js";
import { RUNS, soupOf, TIME, words } from "./soup.js";

const plainPiece = fc.oneof(
  words("<|>|</|/>|/|=|\"|'| |\n|\r\n|\0|\uFEFF|&|&amp;|&#|<!--|-->|<!--[if IE]>|<![endif]-->|<![CDATA[|]]>|<?|<!|a|é"),
  words('<!doctype html>|<?xml version="1.0"?>|<a href=x/y|<img src="a.png"|<script type="text/html">| id=a| id'),
  fc
    .tuple(
      words("<|</"),
      words("html|head|body|p|P|li|td|div|b|br|svg|title|textarea|script|style|plaintext"),
      words(">|>|/>| "),
    )
    .map((parts) => parts.join("")),
);

const wicketName = words(
  "container|remove|enclosure|panel|border|body|fragment|child|extend|head|header-items|message|MESSAGE|x||" +
    "footnote|footnote|footnotes|footnoteDescription|link|label",
).map((name) => `wicket:${name}`);
const attributes = soupOf(
  words(
    ' wicket:id="label"| wicket:id="box"| wicket:id=list| wicket:id="panel"| wicket:id="border"| wicket:id="part"|' +
      ' wicket:id="f"| wicket:id=""| wicket:id="a:b"| key="k"| key="v"| child="label"| child=".."| escape="true"|' +
      ' name="n"| ref="n"| text="t"| textKey="v"| group="g"| marker="*"| detail="d"| tagname="p"| wicket:footnote="k"|' +
      ' wicket:message="title:k"| wicket:message=":"| wicket:enclosure| wicket:enclosure="label"|' +
      ' wicket:enclosure="box"| wicket:enclosure="box:.."| xmlns:w="http://wicket.apache.org"| class=a',
  ),
  2,
);
const tagName = fc.oneof(wicketName, words("div|div|p|li|br|html|head|body|title"));
const { tree } = fc.letrec<{ tree: string }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    words("|x"),
    fc
      .tuple(tagName, attributes, soupOf(tie("tree"), 2))
      .map(([name, list, body]) => `<${name}${list}>${body}</${name}>`),
    fc.tuple(attributes, soupOf(tie("tree"), 3)).map(([list, body]) => `<div${list}>${body}</div>`),
  ),
}));
const wicketPiece = fc.tuple(words("<|</"), tagName, attributes, words(">|/>|")).map((parts) => parts.join(""));
const template = fc.oneof(tree, soupOf(fc.oneof(tree, plainPiece, wicketPiece), 6));

const Box = panelWith("<wicket:head><meta></wicket:head><wicket:panel>panel</wicket:panel>");
const Frame = borderWith("<wicket:border>[<wicket:body/>]</wicket:border>");

/** Supplies a component for each id, so that templates get past their first tag. */
const supplier: ComponentResolver = {
  resolve(container, { componentId: id }) {
    if (id === "label") return new Label(id, "text");
    if (id === "box") return new WebMarkupContainer(id);
    if (id === "list") return new ListView(id, [1, 2]);
    if (id === "panel") return new Box(id);
    if (id === "border") return new Frame(id);
    return id === "part" ? new Fragment(id, "f", container.page) : undefined;
  },
};
const messages = { k: "text", v: "(${label})" };

async function expectResultOrPlacedError(rendering: Promise<string>) {
  const outcome = await rendering.catch((error: unknown) => error);
  if (typeof outcome === "string") return;
  if (!(outcome instanceof WicketError) || outcome.cause) throw outcome;
  expect(outcome.line, outcome.message).toBeGreaterThan(0);
}

test("any template gives a result, or a WicketError with a place", TIME, async () => {
  const property = fc.asyncProperty(template, fc.boolean(), async (markup, strips) => {
    await expectResultOrPlacedError(renderMarkup(markup, { messages, resolvers: [supplier] }));
    await expectResultOrPlacedError(
      renderTemplate(markup, [], (settings) => {
        withMessages(messages)(settings.addComponentResolver(supplier));
        settings.stripWicketTags = settings.stripComments = strips;
      }),
    );
  });
  await fc.assert(property, RUNS);
});

test("plain HTML passes unchanged, also after a wicket tag", TIME, async () => {
  const property = fc.asyncProperty(soupOf(plainPiece), async (html) => {
    expect(await renderMarkup(html)).toBe(html);
    expect(await renderMarkup(`<wicket:message key="k"/>${html}`, { messages })).toBe(`text${html}`);
  });
  await fc.assert(property, RUNS);
});
