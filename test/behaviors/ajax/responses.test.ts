import { gzipSync } from "node:zlib";
import { decodeHTMLAttribute } from "entities";
import { describe, expect, test } from "vitest";
import * as w from "wicket-footnotes";
import { Visitor } from "../../support/visitor.js";
import { applicationOf, counter } from "./stage.js";

/** Opens a page with a link, and clicks it. `build` returns the link's handler. */
async function click(body, build, configure = undefined) {
  const { app, errors } = applicationOf(
    `<a wicket:id="go">go</a>${body}`,
    (page) => page.add(new w.AjaxLink("go", build(page))),
    configure,
  );
  const visitor = new Visitor(app.fetch);
  const { html } = await visitor.open("/");
  const [{ url }] = JSON.parse(decodeHTMLAttribute(/data-wicket-ajax="([^"]+)"/.exec(html)[1]));
  const response = await visitor.send(url, { method: "POST", headers: { "Wicket-Ajax": "true" } });
  return { html, visitor, response, text: await response.text(), error: errors[0] };
}

const X = `<p wicket:id="x"></p>`;
const label = () => new w.Label("x", "text");
const adding =
  (make, change = (component) => component) =>
  (page) => {
    const component = make();
    page.add(component);
    return (target) => target.add(change(component));
  };

describe("a component that cannot be addressed", () => {
  test.each([
    ["has no id", X, adding(label), "setOutputMarkupId(true)"],
    [
      "writes only its body",
      X,
      adding(() => label().setOutputMarkupId(true).setRenderBodyOnly(true)),
      "setRenderBodyOnly",
    ],
    [
      "has a wicket tag",
      `<wicket:container wicket:id="x"/>`,
      adding(() => label().setOutputMarkupId(true)),
      "an HTML tag",
    ],
    [
      "is a repeater",
      X,
      adding(() => new w.ListView("x", [1], () => {}).setOutputMarkupId(true)),
      "container around it",
    ],
    ["is on no page", X, adding(label, label), "not on the page"],
    [
      "was hidden",
      X,
      adding(
        () => label().setOutputMarkupId(true).setVisible(false),
        (x) => x.setVisible(true),
      ),
      "setOutputMarkupPlaceholderTag(true)",
    ],
    [
      "is a new row",
      X,
      adding(
        () => new w.RepeatingView("x"),
        (rows) => rows.add(label()).get("x"),
      ),
      "container around its repeater",
    ],
    ...[true, false].map((visible) => [
      `would ${visible ? "show" : "hide"} an enclosure tag`,
      `<wicket:enclosure>${X}</wicket:enclosure>`,
      adding(
        () => label().setOutputMarkupPlaceholderTag(true).setVisible(!visible),
        (x) => x.setVisible(visible),
      ),
      'wicket:enclosure="x"',
    ]),
  ])("since it %s is an error that names the remedy", async (_name, body, build, remedy) => {
    const { response, error } = await click(body, build);
    expect([response.status, error.code]).toEqual([500, "usage"]);
    expect(error.message).toContain(remedy);
  });

  test("is no error inside a container that is added too, or while it stays hidden", async () => {
    const { text } = await click(`<div wicket:id="box">${X}</div>${X}`, (page) => {
      const [inner, hidden] = [label(), label().setOutputMarkupId(true).setVisible(false)];
      const box = new w.WebMarkupContainer("box").setMarkupId("box").add(inner);
      page.add(box, hidden);
      return (target) => target.add(inner, box, hidden);
    });
    expect(JSON.parse(text)).toEqual({ components: [["box", '<div id="box"><p>text</p></div>']] });
  });
});

test("an update holds only what changed", async () => {
  const { text } = await click("", (page) => (target) => target.add(page.get("go")));
  expect(Object.keys(JSON.parse(text))).toEqual(["components"]);
  expect(text.length).toBeLessThan(400);
});

test("the script is at most 12 KB gzipped, and only pages with Ajax get it", async () => {
  const { html, visitor } = await click("", () => () => {});
  const script = await visitor.send(/<script[^>]* src="([^"]+)"/.exec(html)[1]);
  expect(script.status).toBe(200);
  expect(gzipSync(await script.text()).length).toBeLessThanOrEqual(12_000);
  const { app } = applicationOf(X, (page) =>
    page.add(label().setOutputMarkupId(true).add(new w.AjaxIndicatorAppender())),
  );
  expect((await new Visitor(app.fetch).open("/")).html).not.toMatch(/<script|<meta|<!--/);
});

test("listeners and receivers of the event take part in an update", async () => {
  const { text } = await click(`${X}<b wicket:id="count"></b>`, (page) => {
    class Always extends w.Label {
      onEvent({ payload }) {
        if (payload instanceof w.AjaxRequestTarget) payload.add(this);
      }
    }
    page.add(new Always("x", "always").setMarkupId("x"));
    const raise = counter(page);
    return () =>
      w.AjaxRequestTarget.find(page).addListener({
        onBeforeRespond: raise,
        onAfterRespond: (target) => target.appendJavaScript(`done(${target.components.length})`),
      });
  });
  const { components, append } = JSON.parse(text);
  expect([components.map(([id]) => id), append]).toEqual([["x", "count"], ["done(2)"]]);
});

test("addChildren adds the components of a class", async () => {
  const { text } = await click(X, (page) => {
    page.add(label().setMarkupId("x"));
    return (target) => target.addChildren(page, w.Label);
  });
  expect(JSON.parse(text).components).toEqual([["x", '<p id="x">text</p>']]);
});

test("a disabled link makes no call", async () => {
  const { app } = applicationOf(`<a wicket:id="a">a</a><button wicket:id="b">b</button>`, (page) =>
    page.add(...["a", "b"].map((id) => new w.AjaxLink(id).setMarkupId(id).setEnabled(false))),
  );
  const { html } = await new Visitor(app.fetch).open("/");
  expect(html).toContain('<a id="a">a</a><button type="button" disabled="disabled" id="b">b</button>');
});

test("without a request there are no calls, and a lazy panel shows its content", async () => {
  const { app } = applicationOf(`<a wicket:id="go">go</a><div wicket:id="x"></div>`, (page) =>
    page.add(new w.AjaxLink("go"), new w.AjaxLazyLoadPanel("x", (id) => new w.Label(id, "content"))),
  );
  const html = await app.render(app.homePage);
  expect(html).toContain("<div>content</div>");
  expect(html).not.toContain("wicket-ajax");
});

test.each([
  [() => new w.AjaxEventBehavior("onclick"), 'such as "click"'],
  [() => new w.AjaxEventBehavior(" "), "is no event"],
  [() => new w.AjaxLink("a", undefined, { debouce: 1 }), 'Did you mean "debounce"'],
  [() => new w.AjaxLink("a", undefined, { debounce: 1, throttle: 1 }), "Choose one"],
  [() => new w.AjaxLink("a", undefined, { callListeners: [{ sucess: "" }] }), 'Did you mean "success"'],
  [() => new w.AjaxTimerBehavior(Number.NaN, () => {}), "milliseconds"],
  [() => label().add(new w.AjaxLink("a").behaviors[0]), "already belongs"],
  [() => w.region("a-->", ""), "key of a region"],
])("a wrong option is refused where it is given: %s", (make, message) => {
  expect(make).toThrow(message);
});
