import { describe, expect, test, vi } from "vitest";
import {
  AttributeModifier,
  type Component,
  type ComponentResolver,
  Fragment,
  Label,
  ListView,
  renderMarkup,
  TransparentWebMarkupContainer,
  WebApplication,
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

const answering = (name: string, text: string): ComponentResolver => ({
  resolve: (_, tag) => (tag.name === name ? new Label(tag.id, text) : undefined),
});
const own: ComponentResolver = {
  resolve(_, tag) {
    if (tag.name === "wrap") return new TransparentWebMarkupContainer(tag.id);
    return tag.name === "own" || tag.componentId === "auto" ? new Label(tag.id, async () => "own") : undefined;
  },
  resolveAttribute: (_component, _tag, name, value) =>
    name === "mark" ? AttributeModifier.append("class", value) : undefined,
};
const Frame = borderWith("<wicket:border><wicket:body/></wicket:border>");
const container = (body: string) => `<wicket:container wicket:id="in">${body}</wicket:container>`;

type Place = (body: string, inner: Component[]) => [markup: string, components: Component[]];
const PLACES: Record<string, Place> = {
  "a page": (body, inner) => [body, inner],
  "an enclosure": (body, inner) => [
    `<wicket:enclosure child="on"><wicket:container wicket:id="on"/>${body}</wicket:enclosure>`,
    [new Label("on", ""), ...inner],
  ],
  "a border's body": (body, inner) => [container(body), [new Frame("in").add(...inner)]],
  "a border's template": (body, inner) => [
    container(""),
    [new (borderWith(`<wicket:border>${body}<wicket:body/></wicket:border>`))("in").addToBorder(...inner)],
  ],
  "a panel": (body, inner) => [
    container(""),
    [new (panelWith(`<wicket:panel>${body}</wicket:panel>`))("in").add(...inner)],
  ],
  "a fragment": (body, inner) => {
    const provider = new WebMarkupContainer("in");
    const name = `f${body.length}`;
    return [
      `${container(container(""))}<wicket:fragment wicket:id="${name}">${body}</wicket:fragment>`,
      [provider.add(new Fragment("in", name, provider).add(...inner))],
    ];
  },
  "a list": (body, inner) => [container(body), [new ListView("in", [1], (row) => row.add(...inner))]],
  "a message": (body, inner) => [
    `<wicket:message key="holder">${container(body)}</wicket:message>`,
    [new WebMarkupContainer("in").add(...inner)],
  ],
  "a resolver's tag": (body, inner) => [`<wicket:wrap>${body}</wicket:wrap>`, inner],
};

const FEATURES = [
  ["<wicket:own/>", "own"],
  [`<b wicket:id="auto"/>`, "<b>own</b>"],
  [`<wicket:message key="k"/>`, "K"],
  [`<wicket:message key="v"><wicket:own name="v"/></wicket:message>`, "(own)"],
  [`<wicket:enclosure>[<b wicket:id="shown"/>]</wicket:enclosure>`, "[<b>x</b>]"],
  [`<wicket:enclosure>[<b wicket:id="hidden"/><wicket:unknown/>]</wicket:enclosure>`, ""],
  [`<wicket:enclosure>[<b wicket:id="auto"/>]</wicket:enclosure>`, "[<b>own</b>]"],
  [`<i wicket:mark="m" wicket:message="title:k"><b wicket:id="shown"/></i>`, `<i class="m" title="K"><b>x</b></i>`],
];

describe.each(Object.entries(PLACES))("in %s", (_, outer) => {
  test.each(Object.entries(PLACES))("resolvers act alike inside %s", async (_, inner) => {
    const [body, expected] = [0, 1].map((side) => FEATURES.map((feature) => feature[side]).join("|"));
    const labels = [new Label("shown", "x"), new Label("hidden", "x").setVisible(false)];
    const [innerMarkup, innerComponents] = inner(body, labels);
    const scope = new WebMarkupContainer("scope").add(...innerComponents);
    const scoped = `<wicket:container wicket:id="scope">${innerMarkup}</wicket:container>`;
    const [markup, components] = outer(scoped, [scope]);
    const html = await renderTemplate(markup, components, (settings) => {
      withMessages({ k: "K", v: "(${v})", holder: "${in}" })(settings.addComponentResolver(own));
      settings.componentUseCheck = true;
    });
    expect(html).toBe(expected);
  });
});

test("several features on one tag all take effect, and the component's own behaviors come last", async () => {
  const markup = `<p wicket:id="box" wicket:mark="m" wicket:enclosure="a" wicket:message="title:k"><b wicket:id="a"/></p>`;
  const render = (isShown: boolean) => {
    const box = new WebMarkupContainer("box").setMarkupId("box").add(AttributeModifier.append("class", "own"));
    box.add(new Label("a", "x").setVisible(isShown));
    return renderMarkup(markup, { components: [box], resolvers: [own], messages: { k: "K" } });
  };
  expect(await render(true)).toBe(`<p id="box" class="m own" title="K"><b>x</b></p>`);
  expect(await render(false)).toBe(`<p id="box" hidden="" data-wicket-placeholder=""></p>`);
});

test("the nearest container is asked first, then the application's resolvers, then the standard ones", async () => {
  const resolving = (id: string) => Object.assign(new WebMarkupContainer(id), answering("message", id));
  const markup = `§<p wicket:id="outer">§<i wicket:id="inner">§</i></p>`.replaceAll("§", `<wicket:message key="k"/>`);
  const render = (...resolvers: ComponentResolver[]) =>
    renderMarkup(markup, { components: [resolving("outer").add(resolving("inner"))], resolvers, messages: { k: "K" } });
  expect(await render()).toBe("K<p>outer<i>inner</i></p>");
  expect(await render(answering("message", "1"), answering("message", "2"))).toBe("1<p>outer<i>inner</i></p>");
});

test("a container answers attributes too", async () => {
  const box = Object.assign(new WebMarkupContainer("box"), { resolveAttribute: own.resolveAttribute });
  const html = await renderMarkup(`<p wicket:id="box"><br wicket:mark="m"></p>`, { components: [box] });
  expect(html).toBe(`<p><br class="m"></p>`);
});

test("a component that is resolved for a wicket:id inherits the compound model", async () => {
  const resolvers = [{ resolve: (_, tag) => new Label(tag.id) }];
  expect(await renderMarkup(`<b wicket:id="name"/>`, { resolvers, data: { name: "Ada" } })).toBe("<b>Ada</b>");
});

test("resolvers are not asked about hidden or preview markup", async () => {
  const resolve = vi.fn();
  const markup = `<p wicket:id="box">§</p><b wicket:id="a">§</b><wicket:remove>§</wicket:remove>`;
  const components = [new WebMarkupContainer("box").setVisible(false), new Label("a", "x")];
  expect(await renderMarkup(markup.replaceAll("§", "<wicket:own/>"), { components, resolvers: [{ resolve }] })).toBe(
    "<b>x</b>",
  );
  expect(resolve).not.toHaveBeenCalled();
});

test("a resolver may select plain tags", async () => {
  const resolver: ComponentResolver = {
    tags: [],
    selectTags: () => (tag) => tag.name === "time",
    resolve: (_, tag) => new Label(tag.id, tag.getAttribute("datetime")),
  };
  const html = await renderMarkup("<p><time datetime=2020></time>", { resolvers: [resolver] });
  expect(html).toBe("<p><time datetime=2020>2020</time>");
});

test("standard resolvers are removed and replaced by name, for one application", async () => {
  const Home = pageWith(`<wicket:message key="k"/>`);
  const error = await failureOf(renderPage(Home, (settings) => settings.removeComponentResolver("message")));
  expect(error.message).toContain("no resolver knows <wicket:message>");
  const mine = answering("message", "mine");
  expect(await renderPage(Home, (settings) => settings.replaceComponentResolver("message", mine))).toBe("mine");
  expect(await renderPage(Home, withMessages({ k: "K" }))).toBe("K");
  const { settings } = new WebApplication();
  expect(() => settings.removeComponentResolver("mesage")).toThrow(`Did you mean "message"?`);
  expect(() => settings.addComponentResolver({})).toThrow(/needs the method resolve/);
});
