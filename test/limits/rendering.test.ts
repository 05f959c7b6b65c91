import { setImmediate as tick } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import {
  Border,
  type Component,
  Fragment,
  Label,
  ListView,
  type MarkupContainer,
  type Model,
  Panel,
  renderMarkup,
  WebMarkupContainer,
} from "wicket-footnotes";
import { borderWith, failureOf, pageWith, renderPage, renderTemplate } from "../support/pages.js";

async function expectLimit(rendering: Promise<unknown>, message: RegExp) {
  expect(await failureOf(rendering)).toMatchObject({ code: "limit", message: expect.stringMatching(message) });
}

describe.each([
  ["once", ["a"]],
  ["twice", ["a", "b"]],
])("what includes itself %s at each level", (_, ids) => {
  const tags = ids.map((id) => `<i wicket:id="${id}"></i>`).join("");

  test("a panel, in its constructor", async () => {
    class Nest extends Panel {
      constructor(id: string) {
        super(id);
        for (const child of ids) this.add(new Nest(child));
      }
    }
    await expectLimit(renderPage(pageWith(`<p wicket:id="a"/>`, () => [new Nest("a")])), /add itself/);
  });

  describe.each(["onInitialize", "onConfigure", "onBeforeRender"])("in %s", (hook) => {
    test.each([false, true])("a panel (async: %s)", async (isAsync) => {
      class Nest extends Panel {
        static override markup = `<wicket:panel>${tags}</wicket:panel>`;
        [hook]() {
          const grow = () => void this.add(...ids.map((id) => new Nest(id)));
          return isAsync ? tick().then(grow) : grow();
        }
      }
      const rendering = renderTemplate(`<p wicket:id="a"/>`, [new Nest("a")], ({ limits }) => {
        limits.waitingSteps = 2000;
      });
      await expectLimit(rendering, /include itself/);
    });
  });

  test("a border", async () => {
    class Nest extends Border {
      static override markup = `<wicket:border>${tags}<wicket:body/></wicket:border>`;
      override onInitialize() {
        this.addToBorder(...ids.map((id) => new Nest(id)));
      }
    }
    await expectLimit(renderTemplate(`<p wicket:id="a"></p>`, [new Nest("a")]), /include itself/);
  });

  test("a fragment, through a resolver", async () => {
    const resolvers = [{ resolve: (at: MarkupContainer, { id }: { id: string }) => new Fragment(id, "f", at.page) }];
    const markup = `<p wicket:id="a"/><wicket:fragment wicket:id="f">${tags}</wicket:fragment>`;
    await expectLimit(renderMarkup(markup, { resolvers }), /^markup:1:\d+ .*include itself/);
  });
});

test("a model that reads itself", async () => {
  const label: Label = new Label("a", () => (label.model as Model<unknown>).getObject());
  await expectLimit(renderMarkup(`<p wicket:id="a"/>`, { components: [label] }), /^markup:1:1 .*include itself/);
});

test("borders that each show their body twice", async () => {
  const Twice = borderWith("<wicket:border><wicket:body/><wicket:body/></wicket:border>");
  let inner: Component = new Twice("a");
  for (let level = 1; level < 50; level++) inner = new Twice("a").add(inner);
  const markup = `${'<i wicket:id="a">'.repeat(50)}x${"</i>".repeat(50)}`;
  await expectLimit(renderMarkup(markup, { components: [inner], limits: { components: 2000 } }), /limits\.components/);
});

test("the numbers of components and of waiting steps are settings", async () => {
  const render = (limits: object) => {
    const rows = new ListView("rows", [1, 2, 3], async (row) => row.add(new Label("n", row.modelObject)));
    return renderMarkup(`<i wicket:id="rows"><b wicket:id="n"/></i>`, { components: [rows], limits });
  };
  expect(await render({ components: 8, waitingSteps: 4 })).toContain("<b>3</b>");
  await expectLimit(render({ components: 7 }), /limits\.components/);
  await expectLimit(render({ waitingSteps: 2 }), /limits\.waitingSteps/);
});

test("any number of labels may wait for their models", async () => {
  const rows = new ListView("rows", [1, 2, 3], (row) => row.add(new Label("n", async () => row.modelObject)));
  const options = { components: [rows], limits: { waitingSteps: 1 } };
  expect(await renderMarkup(`<i wicket:id="rows"><b wicket:id="n"/></i>`, options)).toContain("<b>3</b>");
});

describe("messages", () => {
  function nested(depth: number, leaf: Component, text: string, limits = {}) {
    let inner = leaf;
    for (let level = 1; level < depth; level++) inner = new WebMarkupContainer("a").add(inner);
    const [open, close] = ['<wicket:message key="k"><i wicket:id="a">', "</i></wicket:message>"];
    const markup = open.repeat(depth) + close.repeat(depth);
    return renderMarkup(markup, { components: [inner], messages: { k: text }, limits });
  }

  test("one that names itself is not expanded again", async () => {
    const options = { messages: { k: '${k}<wicket:message key="k"/>' }, data: { k: "${k}" } };
    expect(await renderMarkup(`<wicket:message key="k"/>`, options)).toBe('${k}<wicket:message key="k"/>');
  });

  test("one that expands exponentially", async () => {
    await expectLimit(nested(60, new Label("a", "ha"), "${a}${a}"), /limits\.outputSize/);
  });

  test("one that multiplies slots", async () => {
    await expectLimit(nested(60, new Label("a", "").setOutputMarkupId(true), "${a}${a}"), /limits\.outputSize/);
  });

  test("one that repeats long text between slots", async () => {
    const leaf = new Label("a", "x".repeat(5000)).setOutputMarkupId(true);
    await expectLimit(nested(1, leaf, "${a}".repeat(10), { outputSize: 20_000 }), /limits\.outputSize/);
  });

  test("one that repeats a long value", async () => {
    const options = { messages: { k: "${a}".repeat(10_000) }, data: { a: "x".repeat(100_000) } };
    await expectLimit(renderMarkup(`<wicket:message key="k"/>`, options), /limits\.outputSize/);
  });
});
