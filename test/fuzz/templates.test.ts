import fc from "fast-check";
import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";
import { expect, test } from "vitest";
import {
  AttributeModifier,
  type ComponentResolver,
  ExternalLink,
  Fragment,
  Label,
  ListView,
  MultiLineLabel,
  renderMarkup,
  WebMarkupContainer,
  WicketError,
} from "wicket-footnotes";
import { borderWith, panelWith, renderTemplate, withMessages } from "../support/pages.js";

const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
const RUNS = { seed: 20_261, numRuns };
const TIME = { timeout: 30_000 + numRuns * 20 };

const words = (text: string) => fc.constantFrom(...text.split("|"));
const soupOf = (piece: fc.Arbitrary<string>, maxLength = 25) =>
  fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(""));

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
  "container|remove|enclosure|panel|border|body|fragment|child|extend|head|header-items|message|MESSAGE|x|",
).map((name) => `wicket:${name}`);
const attributes = soupOf(
  words(
    ' wicket:id="label"| wicket:id="box"| wicket:id=list| wicket:id="panel"| wicket:id="border"| wicket:id="part"|' +
      ' wicket:id="f"| wicket:id=""| wicket:id="a:b"| key="k"| key="v"| child="label"| child=".."| escape="true"|' +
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

const hostile = soupOf(
  fc.oneof(
    words("<|>|\"|'|`|&|&lt;|&#106;| |\t|=|/|\\|${v}|$$|$&|{0}|</p>|</title>|<script>|<!--| onclick=x|é|😀"),
    words("javascript:|JavaScript|java\tscript:|\u0001|:|data:|https:|script:"),
  ),
  5,
);

function elementsOf(node: DefaultTreeAdapterTypes.ParentNode): DefaultTreeAdapterTypes.Element[] {
  return node.childNodes.flatMap((child) => ("tagName" in child ? [child, ...elementsOf(child)] : []));
}

/** Each element as a browser reads it: its name, its attributes and its own text. */
function outlineOf(html: string) {
  return elementsOf(parseFragment(html)).map(({ tagName, attrs, childNodes }) => [
    tagName,
    Object.fromEntries(attrs.map(({ name, value }) => [name, value])),
    childNodes.map((child) => ("value" in child ? child.value : "")).join(""),
  ]);
}

test("hostile text stays text in elements and attributes", TIME, async () => {
  const markup = `<p wicket:id="a" class=x></p><title wicket:id="b"/><div wicket:id="c"/><wicket:message key="k"/>`;
  const messages = { k: `<b title="\${v}" lang='\${v}'>\${v}</b>` };
  const property = fc.asyncProperty(hostile, async (v) => {
    const components = [
      new Label("a", v).add(AttributeModifier.replace("class", v)).setMarkupId(`i${v}`),
      new Label("b", () => v),
      new MultiLineLabel("c", v),
    ];
    expect(outlineOf(await renderMarkup(markup, { components, messages, data: { v } }))).toEqual([
      ["p", { class: v, id: `i${v}` }, v],
      ["title", {}, v],
      ["div", {}, ""],
      ["p", {}, v],
      ["b", { title: v, lang: v }, v],
    ]);
  });
  await fc.assert(property, RUNS);
});

test("hostile text never becomes a URL that runs", TIME, async () => {
  const link = `<a wicket:id="v"></a>`;
  const inMessage = (k: string, v: string) =>
    renderMarkup(`<wicket:message key="k"/>`, { messages: { k }, data: { v } });
  const ways = [
    (v: string) => renderMarkup(link, { components: [new ExternalLink("v", v)] }),
    (v: string) => renderMarkup(link, { components: [new Label("v", "").add(AttributeModifier.append("HREF", v))] }),
    (v: string) => inMessage('<a href="${v}"></a>', v),
    (v: string) => inMessage("<a href='java${v}${v}'></a>", v),
    (v: string) =>
      renderMarkup(`<wicket:message key="k"><wicket:container wicket:id="v"/></wicket:message>`, {
        messages: { k: '<a href="${v}"></a>' },
        components: [new Label("v", v)],
      }),
  ];
  const property = fc.asyncProperty(hostile, fc.constantFrom(...ways), async (text, render) => {
    const html = await render(text).catch((error) => {
      expect(error.message).toMatch(/allowedUrlSchemes/);
      return "<a></a>";
    });
    const elements = elementsOf(parseFragment(html));
    expect(elements).toHaveLength(1);
    for (const { name, value } of elements[0]?.attrs ?? []) {
      expect(name).toBe("href");
      expect(URL.parse(value, "https://example.org/")?.protocol ?? "https:").toBe("https:");
    }
  });
  await fc.assert(property, RUNS);
});

test("whatever markup a message has, a value adds no element or attribute to it", TIME, async () => {
  const text = soupOf(words('${v}|${v}|<a|<b>|</a|<|>| title=| title="|"|\'| |=|/|x|<title>|</title>'), 8);
  const shapeOf = (html: string) =>
    elementsOf(parseFragment(html)).map((tag) => [tag.tagName, tag.attrs.map((a) => a.name)]);
  const property = fc.asyncProperty(text, hostile, async (k, v) => {
    const render = (v: string) => renderMarkup(`<wicket:message key="k"/><i>"'</i>`, { messages: { k }, data: { v } });
    const tame = await render("1").catch((error) => expect(error.code).toBe("message-variable"));
    if (typeof tame === "string") expect(shapeOf(await render(v))).toEqual(shapeOf(tame));
  });
  await fc.assert(property, RUNS);
});
