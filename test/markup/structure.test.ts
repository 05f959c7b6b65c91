import { describe, expect, test } from "vitest";
import {
  Fragment,
  Label,
  ListView,
  RepeatingView,
  TransparentWebMarkupContainer,
  WebMarkupContainer,
} from "wicket-footnotes";
import {
  borderWith,
  failureOf,
  pageWith,
  panelWith,
  renderPage,
  renderTemplate,
  withMessages,
} from "../support/pages.js";

const extending = (Base, markup: string) =>
  class Sub extends Base {
    static markup = markup;
  };
const A = `<b wicket:id="a"/>`;
const a = (text = "x") => new Label("a", text);
const Brackets = borderWith("<wicket:border>[<wicket:body>preview</wicket:body>]</wicket:border>");
const Styled = panelWith("<wicket:head><meta></wicket:head><wicket:panel>p</wicket:panel>");

describe("borders", () => {
  test("one may pass its body on to a border in its own template", async () => {
    const Outer = borderWith(`<wicket:border>(<i wicket:id="inner"><wicket:body/></i>)</wicket:border>`);
    const outer = new Outer("outer").addToBorder(new Brackets("inner")).add(a());
    expect(await renderTemplate(`<p wicket:id="outer">${A}</p>`, [outer])).toBe("<p>(<i>[<b>x</b>]</i>)</p>");
  });

  test("one inherits its template, and contributes to the head", async () => {
    const Base = borderWith("<wicket:head><meta></wicket:head><wicket:border>(<wicket:child/>)</wicket:border>");
    const Sub = extending(Base, "<wicket:head><link></wicket:head><wicket:extend>[<wicket:body/>]</wicket:extend>");
    expect(await renderTemplate(`<head></head><p wicket:id="b">x</p>`, [new Sub("b")])).toBe(
      "<head><meta><link></head><p>([x])</p>",
    );
  });

  test("the body is hidden with the container or enclosure around it", async () => {
    const Frame = borderWith(`<wicket:border><i wicket:id="box"><wicket:body/></i>.</wicket:border>`);
    const frame = new Frame("f").addToBorder(new WebMarkupContainer("box").setVisible(false)).add(a());
    const html = await renderTemplate(`<p wicket:id="f">${A}</p>`, [frame], (settings) => {
      settings.componentUseCheck = true;
    });
    expect(html).toBe("<p>.</p>");
    expect(frame.get("a")?.hasBeenRendered).toBe(false);
  });

  test("one wraps a subclass's extension, and repeats as a row", async () => {
    const Base = pageWith(`<p wicket:id="rows"><wicket:child/></p>`, () => [
      new RepeatingView("rows").add(new Brackets("1").add(a("1")), new Brackets("2").add(a("2"))),
    ]);
    expect(await renderPage(extending(Base, `<wicket:extend>${A}</wicket:extend>`))).toBe(
      "<p>[<b>1</b>]</p><p>[<b>2</b>]</p>",
    );
  });
});

describe("inheritance", () => {
  test("the body of wicket:child shows only without an extension", async () => {
    const Base = pageWith("(<wicket:child>default</wicket:child>)");
    expect(await renderPage(Base)).toBe("(default)");
    expect(await renderPage(extending(Base, "<wicket:extend/>"))).toBe("()");
  });

  test("a transparent container lets a subclass add to the page", async () => {
    const Base = pageWith(`<html wicket:id="html"><body><wicket:child/></body></html>`, () => [
      new TransparentWebMarkupContainer("html"),
      a(),
      new Styled("p"),
    ]);
    expect(await renderPage(extending(Base, `<wicket:extend>${A}<p wicket:id="p"/></wicket:extend>`))).toBe(
      "<html><head><meta></head><body><b>x</b><p>p</p></body></html>",
    );
  });

  test("each file has its own prefix", async () => {
    const Base = pageWith(`<html xmlns:w="http://wicket.apache.org"><w:child/></html>`, () => [a()]);
    expect(await renderPage(extending(Base, `<wicket:extend>${A}</wicket:extend>`))).toBe("<html><b>x</b></html>");
  });

  test("an extension is not lost in a wicket:child that is never rendered", async () => {
    const Middle = extending(pageWith("<wicket:child/>"), "<wicket:extend></wicket:extend><wicket:child/>");
    const error = await failureOf(renderPage(extending(Middle, "<wicket:extend>x</wicket:extend>")));
    expect(error.message).toMatch(/1:32 <wicket:child> stands outside <wicket:extend>/);
  });
});

describe("fragments", () => {
  const DEFINITION = `<wicket:fragment wicket:id="f">${A}</wicket:fragment>`;

  test("base and subclass use each other's", async () => {
    const Base = pageWith(`<p wicket:id="1"/><wicket:child/>${DEFINITION}`, (page) => [
      new Fragment("1", "g", page),
      new Fragment("2", "f", page).add(a()),
    ]);
    const markup = `<wicket:extend><p wicket:id="2"/><wicket:fragment wicket:id="g">g</wicket:fragment></wicket:extend>`;
    expect(await renderPage(extending(Base, markup))).toBe("<p>g</p><p><b>x</b></p>");
  });

  test("a provider in the body of a border stands for the template around that", async () => {
    const box = new WebMarkupContainer("box");
    box.add(new Fragment("use", "f", box).add(a()));
    const markup = `<p wicket:id="b"><i wicket:id="box"><u wicket:id="use"/></i></p>${DEFINITION}`;
    expect(await renderTemplate(markup, [new Brackets("b").add(box)])).toBe("<p>[<i><u><b>x</b></u></i>]</p>");
  });

  test("one may be defined in the body of the panel that shows it", async () => {
    const Box = panelWith(`<wicket:panel><i wicket:id="use"/></wicket:panel>`);
    const Home = pageWith(`<p wicket:id="p">${DEFINITION}</p>`, (page) => [
      new Box("p").add(new Fragment("use", "f", page).add(a())),
    ]);
    expect(await renderPage(Home)).toBe("<p><i><b>x</b></i></p>");
  });
});

describe("heads", () => {
  const render = (body: string, components) =>
    renderTemplate(`<head></head>${body}`, components, withMessages({ k: "K" }));

  test("a section holds components and messages, and rows contribute it once", async () => {
    const Box = panelWith(
      `<wicket:head><title wicket:id="a"/><meta wicket:message="name:k"></wicket:head><wicket:panel/>`,
    );
    const rows = new ListView("rows", [1, 2], (row) => row.add(new Box("p").add(a())));
    expect(await render(`<i wicket:id="rows"><p wicket:id="p"/></i>`, [rows])).toBe(
      `<head><title>x</title><meta name="K"></head><i><p></p></i><i><p></p></i>`,
    );
  });

  test("a hidden panel contributes nothing, and a deferred one does", async () => {
    expect(await render(`<p wicket:id="p"/>`, [new Styled("p").setVisible(false)])).toBe("<head></head>");
    expect(await render(`<p wicket:id="p"/>`, [new Styled("p").setDeferred(true)])).toBe("<head><meta></head><p>p</p>");
  });

  test.each([
    ["<!doctype html><title>t</title>§", "<!doctype html><meta><title>t</title>§"],
    ["<!doctype html><meta charset=utf-8>§", "<!doctype html><meta charset=utf-8><meta>§"],
    ["<HTML><HEAD><title>t</title><BODY>§", "<HTML><HEAD><meta><title>t</title><BODY>§"],
    ['<head><meta charset="utf-8"></head>§', '<head><meta><meta charset="utf-8"></head>§'],
    ["<html><head/><body>§</body></html>", "<html><head><meta></head><body>§</body></html>"],
    ["<wicket:remove><head></head></wicket:remove><body>§</body>", "<head><meta></head><body>§</body>"],
    ["<head><!-- <wicket:header-items/> --></head>§", "<head><!-- <wicket:header-items/> --><meta></head>§"],
  ])("contributions find their place in %s", async (markup, expected) => {
    const html = await renderTemplate(markup.replace("§", `<p wicket:id="p"/>`), [new Styled("p")]);
    expect(html).toBe(expected.replace("§", "<p>p</p>"));
  });
});

test("nothing in a preview counts", async () => {
  const preview = `<wicket:head><meta></wicket:head><wicket:panel>no</wicket:panel><wicket:message key="none"/>`;
  const Box = panelWith(`<wicket:remove>${preview}</wicket:remove><wicket:panel>yes</wicket:panel>`);
  const markup = `<head></head><p wicket:id="p"><wicket:message key="none"/></p><b wicket:id="a"><wicket:x/></b>`;
  expect(await renderTemplate(markup, [new Box("p"), a()])).toBe("<head></head><p>yes</p><b>x</b>");
});

describe.each([
  ["kept", (markup: string) => markup],
  ["kept, in upper case", (markup: string) => markup.replace(/wicket:\w+|key=|child=/g, (name) => name.toUpperCase())],
])("wicket tags that are %s", (_, spell) => {
  test("stand around what they render", async () => {
    const Box = panelWith(spell("<wicket:head><meta></wicket:head><wicket:panel>p</wicket:panel>"));
    const Frame = borderWith(spell("<wicket:border>[<wicket:body></wicket:body>]</wicket:border>"));
    const markup = `<head></head><p wicket:id="p"></p><p wicket:id="b">b</p><wicket:remove>r</wicket:remove>
      <wicket:enclosure child="a"><wicket:container wicket:id="a"></wicket:container></wicket:enclosure>
      <wicket:message key="k"></wicket:message>`;
    const html = await renderTemplate(spell(markup), [new Box("p"), new Frame("b"), a()], (settings) => {
      settings.stripWicketTags = false;
      withMessages({ k: "K" })(settings);
    });
    expect(html).toBe(
      spell(`<head><meta></head><p wicket:id="p"><wicket:panel>p</wicket:panel></p><p wicket:id="b"><wicket:border>[<wicket:body>b</wicket:body>]</wicket:border></p>
      <wicket:enclosure child="a"><wicket:container wicket:id="a">x</wicket:container></wicket:enclosure>
      <wicket:message key="k">K</wicket:message>`),
    );
  });
});

test("a void component may have an end tag, which goes when it is hidden", async () => {
  const markup = `<p><link wicket:id="a" rel="x"></link><br wicket:id="b"></br></p>`;
  const components = [new WebMarkupContainer("a"), new WebMarkupContainer("b").setVisible(false)];
  expect(await renderTemplate(markup, components)).toBe(`<p><link rel="x"></link></p>`);
});
