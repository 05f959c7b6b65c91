import { expect, test } from "vitest";
import {
  Fragment,
  Label,
  ListView,
  renderMarkup,
  TransparentWebMarkupContainer,
  WebMarkupContainer,
} from "wicket-footnotes";
import { failureOf, pageWith, panelWith, renderPage, renderTemplate, withMessages } from "../support/pages.js";

const Bare = panelWith("<p>no panel tag</p>");

/** The `§` in a template marks where the error must point. */
test.each([
  [
    `<p wicket:id="cart">§<b wicket:id="totl"/></p>`,
    "component-not-found",
    `no component has the id "totl" in "cart". Did you mean "total"?`,
  ],
  [
    `§<b wicket:id="total"/>`,
    "component-not-found",
    `no component has the id "total" on the page. There is "cart:total": if that is the one, nest the components as their tags are nested.`,
  ],
  [
    `§<b wicket:id="zzz"/>`,
    "component-not-found",
    `no component has the id "zzz" on the page. Add one there, or take the wicket:id away.`,
  ],
  [`§<wicket:mesage key="price"/>`, "markup", `no resolver knows <wicket:mesage>. Did you mean "message"?`],
  [`§<wicket:pannel></wicket:pannel>`, "markup", `no resolver knows <wicket:pannel>. Did you mean "panel"?`],
  [`§<b wicket:idd="name"/>`, "markup", `no resolver knows the attribute wicket:idd. Did you mean "id"?`],
  [`§<wicket:message kye="price"/>`, "markup", `<wicket:message> has no attribute "kye". Did you mean "key"?`],
  [`§<wicket:message/>`, "markup", "<wicket:message> needs the attribute key."],
  [
    `§<wicket:message key="prise"/>`,
    "missing-resource",
    `no bundle has the key "prise" in the locale en. Did you mean "price"?`,
  ],
  [
    `§<b wicket:message="title"/>`,
    "markup",
    `"title" in wicket:message must name an attribute and a key, as in title:price.hint.`,
  ],
  [
    `§<wicket:enclosure child="nmae"><b wicket:id="name"/></wicket:enclosure>`,
    "component-not-found",
    `this enclosure follows "nmae", but there is no such component. Did you mean "name"?`,
  ],
  [
    `§<wicket:enclosure></wicket:enclosure>`,
    "markup",
    "this enclosure holds 0 components. Name the one that it follows.",
  ],
  [`§<b wicket:id="name" wicket:enclosure="name"/>`, "usage", `"name" would follow itself. Name another component.`],
  [
    `<b wicket:id="name">§<i wicket:id="x"/></b>`,
    "markup",
    `"x" stands in the body of "name", a Label, which replaces its body. Move it out, or make "name" a container.`,
  ],
  [`§<wicket:container></wicket:container>`, "markup", "<wicket:container> needs a wicket:id."],
  [`§<wicket:body/>`, "markup", "<wicket:body> belongs inside the <wicket:border> of a Border's template."],
  [`§<wicket:header-items/>`, "markup", "<wicket:header-items> may stand only once, and only inside <head>."],
  [`<wicket:child/>§<wicket:child/>`, "markup", "a template has only one <wicket:child>. Remove this one."],
  [`§<wicket:fragment/>`, "markup", "<wicket:fragment> needs a wicket:id, by which a Fragment finds it."],
  [
    `§<p wicket:id="part"/><wicket:fragment wicket:id="shrot"/>`,
    "markup",
    `Home.markup has no <wicket:fragment wicket:id="short">. Did you mean "shrot"?`,
  ],
  [`<div>§<b>bold</div>`, "markup", "<b> is not closed. Add </b>."],
  [`<ul>§<li wicket:id="name"></ul>`, "markup", "<li> is not closed. Add </li>."],
  ["<p>a§</span></p>", "markup", "</span> has no start tag. Remove it, or add <span>."],
  [`§<a href="x>text</a>`, "markup", "this tag never ends. Check its quotes and its >."],
  ["text §<wicket:mess", "markup", "this tag never ends. Check its quotes and its >."],
  ["§<!-- note", "markup", "this comment never ends. Add -->."],
  ["§<p id=a ID=b>", "markup", "<p> has the attribute id twice. Keep one."],
  [
    `§<p wicket:id="number"/>`,
    "model",
    `"number" needs a list, but its model holds a value of the type number. Give it an array or another iterable.`,
  ],
])("%s", async (marked, code, reason) => {
  const Home = pageWith(`<!doctype html>\n  ${marked.replace("§", "")}`, (page) => [
    new WebMarkupContainer("cart").add(new Label("total", "")),
    new Label("name", ""),
    new Fragment("part", "short", page),
    new ListView("number", 5 as never),
  ]);
  const column = marked.indexOf("§") + 3;
  const error = await failureOf(renderPage(Home, withMessages({ price: "Price" })));
  expect(error.message).toBe(`Home.markup:2:${column} ${reason}`);
  expect(error).toMatchObject({ code, file: "Home.markup", line: 2, column });
});

test("an error in a panel's template names that template", async () => {
  const error = await failureOf(renderTemplate(`<p wicket:id="a"/>`, [new Bare("a")]));
  expect(error.message).toBe("Box.markup:1:1 the template of Box has no <wicket:panel>. Put one around what it shows.");
});

test("the use check names a component without a tag, but not one whose tag is in something hidden", async () => {
  const markup = `<wicket:enclosure child="a"><b wicket:id="a"/><b wicket:id="b"/></wicket:enclosure>
    <p wicket:id="glass"><b wicket:id="behind"/></p>`;
  const glass = new TransparentWebMarkupContainer("glass").setVisible(false);
  const components = [new Label("a").setVisible(false), new Label("b"), glass, new Label("behind"), new Label("c")];
  const error = await failureOf(
    renderTemplate(markup, components, (settings) => Object.assign(settings, { componentUseCheck: true })),
  );
  expect(error.message).toBe(`"c" has no tag in Home.markup. Add one with wicket:id="c", or remove the component.`);
});

test.each(["\n", "\r\n", "\r"])("lines that end in %j are counted alike", async (end) => {
  const error = await failureOf(renderMarkup(`a${end}${end} <wicket:x/>${end}`, { file: "a.html" }));
  expect(error).toMatchObject({ file: "a.html", line: 3, column: 2, sourceLine: " <wicket:x/>" });
});

test("bytes in place of markup, and a malformed locale, are explained", async () => {
  expect((await failureOf(renderMarkup(Buffer.from("x") as never))).message).toMatch(/must be a string/);
  expect((await failureOf(renderMarkup("x", { locale: "no locale" }))).message).toMatch(/BCP 47/);
});
