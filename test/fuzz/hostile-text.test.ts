import { runInNewContext } from "node:vm";
import { load } from "cheerio";
import fc from "fast-check";
import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";
import { expect, test } from "vitest";
import {
  AttributeModifier,
  BookmarkablePageLink,
  ExternalLink,
  FootnoteBehavior,
  Label,
  MultiLineLabel,
  OnDomReadyHeaderItem,
  RestartResponseException,
  renderMarkup,
  toScriptLiteral,
} from "wicket-footnotes";
import { applicationOf, pageOf } from "../support/web.js";
import { RUNS, soupOf, TIME, words } from "./soup.js";

const hostile = soupOf(
  fc.oneof(
    words("<|>|\"|'|`|&|&lt;|&#106;| |\t|=|/|\\|${v}|$$|$&|{0}|</p>|</title>|<script>|<!--| onclick=x|é|😀"),
    words("</script>|\u2028|;|,|%0d|#|?"),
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

test("hostile text stays text in each part of a note", TIME, async () => {
  const parts = ["text", "marker", "class", "descriptionClass", "name", "detail", "group", "lang"];
  const render = (v: string) => {
    const note = new FootnoteBehavior(Object.fromEntries(parts.map((part) => [part, `a${v}z`])));
    const numbered = new FootnoteBehavior({ text: "n" });
    const footnotes = { numbering: () => `n${v}z`, pageUrl: `/${v.replaceAll("#", "")}` };
    return renderMarkup('<b wicket:id="a"/>', { components: [new Label("a", "x").add(note, numbered)], footnotes });
  };
  const shapeOf = (html: string) => outlineOf(html).map(([name, attributes]) => [name, Object.keys(attributes)]);
  const tame = shapeOf(await render(""));
  const property = fc.asyncProperty(hostile, async (v) => {
    const html = await render(v);
    expect(shapeOf(html)).toEqual(tame);
    const $ = load(html);
    expect(
      $("a[role=doc-noteref]")
        .toArray()
        .map((marker) => $(marker).text()),
    ).toEqual([`a${v}z.1`, `n${v}z`]);
    expect($(".footnote-text").first().text()).toBe(`a${v}z`);
  });
  await fc.assert(property, RUNS);
});

test("a hostile parameter stays text in a page, its links and its scripts", TIME, async () => {
  const markup = '<html><head></head><body><p wicket:id="text"></p><a wicket:id="link"></a></body></html>';
  const Home = pageOf("Home", markup, (page) => {
    const v = page.pageParameters.get("v");
    page.renderHead = (head) => head.render(new OnDomReadyHeaderItem(`seen.push(${toScriptLiteral(v)})`));
    return [new Label("text", v), new BookmarkablePageLink("link", Home, { w: v })];
  });
  const app = applicationOf({ homePage: Home });
  const property = fc.asyncProperty(hostile, async (v) => {
    const $ = load(await (await app.fetch(new Request(`http://localhost/?v=${encodeURIComponent(v)}`))).text());
    const seen: string[] = [];
    runInNewContext($("script").text(), { seen, addEventListener: (_, run) => run() });
    expect(
      $("*")
        .toArray()
        .map(({ name }) => name),
    ).toEqual(["html", "head", "script", "body", "p", "a"]);
    const linked = new URL($("a").attr("href"), "http://localhost").searchParams.get("w");
    expect([$("p").text(), linked, ...seen]).toEqual([v, v, v]);
  });
  await fc.assert(property, RUNS);
});

test("hostile text stays inside its header", TIME, async () => {
  let v = "";
  const Home = pageOf("Home", "", ({ requestCycle }) => {
    requestCycle.response.setHeader("x-note", v);
    requestCycle.setCookie("note", v);
    throw new RestartResponseException(Home, { v });
  });
  const app = applicationOf({ homePage: Home });
  const lines = soupOf(fc.oneof(hostile, words("\r\n|\n|\r|\0|; Domain=x|Set-Cookie: a=b")), 4);
  const property = fc.asyncProperty(lines, async (text) => {
    v = text;
    const { headers, status } = await app.fetch(new Request("http://localhost/"));
    const [cookie, ...others] = headers.getSetCookie();
    const [value, ...attributes] = cookie.slice("note=".length).split("; ");
    expect([status, others, attributes]).toEqual([302, [], ["Path=/", "HttpOnly", "SameSite=Lax"]]);
    expect(decodeURIComponent(value)).toBe(v);
    expect(new URL(headers.get("location"), "http://localhost").searchParams.get("v")).toBe(v);
    expect(headers.get("x-note")).toMatch(/^[ -~]*$/);
  });
  await fc.assert(property, RUNS);
});
