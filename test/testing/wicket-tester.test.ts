import { describe, expect, test } from "vitest";
import {
  BookmarkablePageLink,
  Label,
  Link,
  ListView,
  LoadableDetachableModel,
  Panel,
  RequestCycle,
  WebApplication,
  WebMarkupContainer,
  WebPage,
} from "wicket-footnotes";
import { WicketTester } from "wicket-footnotes/testing";

class About extends WebPage {
  static markup = `<p wicket:id="topic"></p>`;
  constructor(parameters) {
    super(parameters);
    this.add(new Label("topic", `${parameters.get("topic")} ${this.locale} ${this.session.user}`));
  }
}

class Counter extends WebPage {
  static markup = `<b wicket:id="count" class="big number"></b><i wicket:id="field"></i><a wicket:id="more">+</a>
    <a wicket:id="off">-</a><a wicket:id="about">?</a><a wicket:id="fail">!</a><a wicket:id="away">→</a>
    <div wicket:id="box"><span wicket:id="inner"></span></div><li wicket:id="rows"><em wicket:id="name"></em></li>`;
  field = 0;
  constructor(parameters) {
    super(parameters);
    const count = this.state("count", 0);
    const more = () => {
      count.setObject(count.getObject() + 1);
      this.field++;
      this.info("Counted.");
    };
    this.add(
      new Label("count", count),
      new Label("field", () => this.field),
      new Link("more", more),
      new Link("off", more).setEnabled(false),
      new BookmarkablePageLink("about", About, { topic: "tea" }),
      new Link("fail", () => Promise.reject(new RangeError("out of tea"))),
      new Link("away", () => RequestCycle.get().redirect("https://example.org/")),
      new WebMarkupContainer("box").add(new Label("inner", "hidden")).setVisible(false),
      new ListView("rows", ["a & b", "c"], (item) => item.add(new Label("name", item.modelObject))),
    );
  }
}

class Card extends Panel {
  static markup = `<wicket:panel><h2 wicket:id="title"></h2><a wicket:id="flip">flip</a></wicket:panel>`;
  constructor(id) {
    super(id);
    const title = this.state("title", "front");
    this.add(new Label("title", title), new Link("flip", () => title.setObject("back")));
  }
}

async function started(options = {}, basePath = "") {
  const tester = new WicketTester(new WebApplication({ pages: [About], basePath }), options);
  await tester.startPage(Counter);
  return tester;
}

describe.for([
  { rebuildPages: false, basePath: "" },
  { rebuildPages: true, basePath: "/shop" },
])("with %o", ({ rebuildPages, basePath }) => {
  test("clicks keep state, and a rebuild loses what is in a plain field", async () => {
    const tester = await started({ rebuildPages }, basePath);
    const more = tester.getComponentFromLastRenderedPage("more", Link);
    await tester.clickLink(more);
    await tester.clickLink(more);
    tester.assertLabel("count", "2");
    tester.assertLabel("field", rebuildPages ? "0" : "2");
    tester.assertInfoMessages("Counted.");
    await tester.reload();
    tester.assertLabel("count", "2");
    tester.assertInfoMessages();
  });

  test("a link leads to another page, with the visitor's locale and session", async () => {
    const tester = await started({ rebuildPages, locale: "sv" }, basePath);
    await tester.withSession((session) => session.signIn("ann"));
    await tester.clickLink("about");
    expect(tester.assertRenderedPage(About).pageParameters.get("topic")).toBe("tea");
    tester.assertLabel("topic", "tea sv ann");
    expect(tester.url).toBe(`${basePath}/wicket/bookmarkable/About?topic=tea`);
    expect(tester.session.user).toBe("ann");
  });

  test("a panel is tested by itself", async () => {
    const tester = new WicketTester(new WebApplication({ basePath }), { rebuildPages });
    expect(await tester.startPanel((id) => new Card(id))).toBeInstanceOf(Card);
    await tester.clickLink("flip");
    tester.assertLabel("title", "back");
    tester.assertLabel("component:title", "back");
  });
});

test("any component is tested by itself, also one whose model was detached", async () => {
  const tester = new WicketTester();
  const model = new LoadableDetachableModel(async () => "loaded");
  const label = await tester.startComponentInPage((id) => new Label(id, model), `<h1 wicket:id="component"></h1>`);
  tester.assertLabel(label, "loaded");
  expect(tester.getTag(label).outerHtml).toBe("<h1>loaded</h1>");
  await expect(tester.startPanel(Card)).rejects.toThrow("(id) => new Cart(id)");
});

test("tags are found by wicket:id, though the document has none", async () => {
  const tester = await started();
  expect(tester.document).not.toContain("wicket:id");
  const tag = tester.getTagByWicketId("count");
  expect([tag.name, tag.text, tag.hasClass("number"), tag.getAttribute("toString")]).toEqual([
    "b",
    "0",
    true,
    undefined,
  ]);
  expect(tester.getTagsByWicketId("name").map(({ text }) => text)).toEqual(["a & b", "c"]);
  expect(tester.getTagsByWicketId("rows").map(({ innerHtml }) => innerHtml)).toEqual([
    "<em>a &amp; b</em>",
    "<em>c</em>",
  ]);
  expect(tester.getComponentFromLastRenderedPage(BookmarkablePageLink).id).toBe("about");
});

test("a tag follows changes to the document", async () => {
  const tester = new WicketTester();
  const create = (id) => new WebMarkupContainer(id).add(new Label("sum", "1").setMarkupId("sum"));
  const box = await tester.startComponentInPage(create, `<p wicket:id="component">= <b wicket:id="sum"></b></p>`);
  tester.document = tester.document.replace(">1<", ">2<");
  expect([tester.getTag("sum").text, tester.getTag(box).text]).toEqual(["2", "= 2"]);
});

test("a failed assertion shows what was there", async () => {
  const tester = await started();
  tester.assertInvisible("box:inner");
  tester.assertDisabled("off");
  tester.assertEnabled("more");
  tester.assertNoErrorMessage();
  const failures = [
    [() => tester.assertLabel("count", "7"), `the text of "count" should be "7", but is "0".`],
    [() => tester.assertLabel("cuont", "0"), /Did you mean "count"\?.*box:inner {2}Label \(hidden\)/s],
    [() => tester.assertRenderedPage(About), "should be of the class About, but is of Counter"],
    [() => tester.assertVisible("box:inner"), `"box" was not rendered`],
    [() => tester.assertInvisible("count"), `shows <b class="big number">0</b>`],
    [() => tester.assertInvisible("nothing"), `no component is at "nothing"`],
    [() => tester.assertEnabled("off"), "is disabled"],
    [() => tester.assertDisabled("more"), "is enabled"],
    [() => tester.assertContains(/coffee/), "<em>c</em>"],
    [() => tester.assertContainsNot("<em>c"), "should not contain"],
    [() => tester.assertErrorMessages("Oops"), `should be ["Oops"], but is []`],
    [() => tester.getTagByWicketId("inner"), "Shown are count, field"],
    [() => tester.getComponentFromLastRenderedPage("count", Link), "but is of Label"],
    [() => tester.getComponentFromLastRenderedPage(Link), `"more", "off"`],
  ];
  for (const [action, message] of failures) expect(action).toThrow(message);
  await expect(tester.clickLink("off")).rejects.toThrow("is disabled, or is no link: <a");
});

test("an error on the server is thrown, unless the error page is wanted", async () => {
  await expect((await started()).clickLink("fail")).rejects.toThrow(new RangeError("out of tea"));
  const tester = await started({ exposeExceptions: false });
  tester.application.settings.logger = { error() {} };
  await tester.clickLink("fail");
  expect(() => tester.lastRenderedPage).toThrow(/answered 500.*Internal Server Error/s);
});

test("a redirect to another site is reported and not followed", async () => {
  const tester = await started();
  await tester.clickLink("away");
  expect(tester.lastResponse.headers.get("location")).toBe("https://example.org/");
});

test("losing the cookie loses the page", async () => {
  const tester = await started();
  tester.cookies.clear();
  await tester.clickLink("more");
  tester.assertContains("Page expired");
});
