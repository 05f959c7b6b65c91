// Input past each limit, with the default settings. Each makes its input, and gives the action that must refuse it.
import { setImmediate as tick } from "node:timers/promises";
import {
  Border,
  FileUploadField,
  FootnoteBehavior,
  Fragment,
  Label,
  ListView,
  Panel,
  renderMarkup,
  StatelessForm,
  WebApplication,
  WebMarkupContainer,
  WebPage,
} from "wicket-footnotes";

const MB = 2 ** 20;
const idsOf = (count) => Array.from({ length: count }, (_, index) => `c${index}`);
const tagsOf = (ids) => ids.map((id) => `<i wicket:id="${id}"></i>`).join("");

function rendering(markup, options) {
  return () =>
    renderMarkup(markup, options).then(
      () => "a page",
      (error) => error.code ?? String(error),
    );
}

async function posting(body) {
  class Home extends WebPage {
    static markup = '<form wicket:id="form"><input wicket:id="file" type="file"></form>';

    constructor(parameters) {
      super(parameters);
      this.add(new StatelessForm("form").add(new FileUploadField("file")));
    }
  }
  const app = new WebApplication({ homePage: Home });
  const page = await (await app.fetch(new Request("http://localhost/"))).text();
  const url = `http://localhost${/action="([^"]*)"/.exec(page)[1].replaceAll("&amp;", "&")}`;
  return async () => String((await app.fetch(new Request(url, { method: "POST", body }))).status);
}

function selfIncludingPanel(width, schedule) {
  const ids = idsOf(width);
  class Nest extends Panel {
    static markup = `<wicket:panel>${tagsOf(ids)}</wicket:panel>`;

    onBeforeRender() {
      return schedule(() => void this.add(...ids.map((id) => new Nest(id))));
    }
  }
  return rendering(tagsOf(["c0"]), { components: [new Nest("c0")] });
}

/** 60 levels, each of which shows the next one twice. */
function doubling(innermost, wrap, open, close, options) {
  let outermost = innermost;
  for (let level = 1; level < 60; level++) outermost = wrap().add(outermost);
  return rendering(open.repeat(60) + close.repeat(60), { ...options, components: [outermost] });
}

function doublingMessage(innermost) {
  const [open, close] = ['<wicket:message key="k"><i wicket:id="a">', "</i></wicket:message>"];
  return doubling(innermost, () => new WebMarkupContainer("a"), open, close, { messages: { k: "${a}${a}" } });
}

class Twice extends Border {
  static markup = "<wicket:border><wicket:body/><wicket:body/></wicket:border>";
}

export const CASES = {
  "a template over 32 MB": () => rendering("<p>x</p>".repeat(4 * MB + 1)),
  "wicket tags 257 deep": () => rendering("<wicket:footnotes>".repeat(257)),
  "elements 4,097 deep": () => rendering("<div>".repeat(4097)),
  "200,001 notes, as tags": () => rendering("<p>x<wicket:footnote>Note</wicket:footnote></p>".repeat(200_001)),
  "200,001 notes, as behaviors"() {
    const rows = new ListView("c0", idsOf(200_001), (row) => row.add(new FootnoteBehavior({ text: "Note" })));
    return rendering(tagsOf(["c0"]), { components: [rows] });
  },
  "a form over 1 MB": () => posting(new URLSearchParams({ text: "x".repeat(MB + 1) })),
  "1,001 fields": () => posting(new URLSearchParams(idsOf(1001).map((id) => [id, "x"]))),
  "an upload over 10 MB"() {
    const body = new FormData();
    body.set("file", new Blob([new Uint8Array(10 * MB + 1)]), "large.bin");
    return posting(body);
  },
  "a panel that includes itself twice": () => selfIncludingPanel(2, (grow) => grow()),
  "the same, asynchronously": () => selfIncludingPanel(2, (grow) => tick().then(grow)),
  "the same, 50 times": () => selfIncludingPanel(50, (grow) => tick().then(grow)),
  "a fragment with a note that includes the fragment"() {
    const resolvers = [{ resolve: (at, tag) => tag.componentId && new Fragment(tag.id, "f", at.page) }];
    const note = `<wicket:footnote>${tagsOf(idsOf(2))}</wicket:footnote>`;
    return rendering(`${tagsOf(["c0"])}<wicket:fragment wicket:id="f">${note}</wicket:fragment>`, { resolvers });
  },
  "borders that double their body": () => doubling(new Twice("a"), () => new Twice("a"), '<i wicket:id="a">', "</i>"),
  "messages that double their text": () => doublingMessage(new Label("a", "ha")),
  "messages that double a note": () => doublingMessage(new Label("a", "ha").add(new FootnoteBehavior({ text: "Ho" }))),
};

export const refusal = (index) => Object.values(CASES)[index]();
