import { expect, test } from "vitest";
import { renderMarkup, WebApplication, WebPage } from "wicket-footnotes";
import { failureOf, folderWith, renderTemplate } from "../support/pages.js";
import { PATHOLOGICAL_TEMPLATES } from "./pathological-templates.js";

const messages = { k: "x" };
const nest = (open: string, close: string, depth: number) => open.repeat(depth) + close.repeat(depth);
const messagesNested = (depth: number) => nest('<i wicket:message="title:k">', "</i>", depth);

test("a template over 32 MB is refused", async () => {
  const error = await failureOf(renderMarkup("x".repeat(32 * 1024 * 1024 + 1), { file: "big.html" }));
  expect(error).toMatchObject({ code: "limit", message: expect.stringMatching(/big\.html.*limits\.fileSize/) });
});

test("the size of a file is a setting", async () => {
  class Home extends WebPage {}
  const root = folderWith({ "Home.html": "<p>ää</p>" });
  const render = (fileSize: number) => {
    const app = new WebApplication({ homePage: Home, root });
    app.settings.limits.fileSize = fileSize;
    return app.render(Home);
  };
  expect(await render(11)).toBe("<p>ää</p>");
  expect((await failureOf(render(10))).code).toBe("limit");
});

test("wicket tags nest 256 deep, or as deep as the setting says", async () => {
  expect(await renderMarkup(messagesNested(256), { messages })).toBe(nest('<i title="x">', "</i>", 256));
  const error = await failureOf(renderMarkup(messagesNested(257), { messages }));
  expect(error).toMatchObject({ code: "limit", line: 1, column: 256 * 28 + 1 });
  expect(await renderMarkup(messagesNested(300), { messages, limits: { nesting: 300 } })).toContain("<i");
});

test("the number of wicket tags in a template is a setting", async () => {
  const render = (templateTags: number) =>
    renderMarkup('<b></b><wicket:message key="k"/>'.repeat(3), { messages, limits: { templateTags } });
  expect(await render(3)).toBe("<b></b>x".repeat(3));
  expect(await failureOf(render(2))).toMatchObject({ code: "limit", column: 2 * 32 + 8 });
});

test("nesting past the stack is a limit too, whatever the setting allows", async () => {
  const limits = { nesting: 1e6, elementNesting: 1e6 };
  expect((await failureOf(renderMarkup(messagesNested(20_000), { messages, limits }))).code).toBe("limit");
});

test("plain elements nest 4,096 deep, or as deep as the setting says", async () => {
  const divs = (depth: number) => nest("<div>", "</div>", depth);
  expect(await renderTemplate(divs(4096))).toBe(divs(4096));
  expect(await failureOf(renderTemplate(divs(4097)))).toMatchObject({ code: "limit", column: 4096 * 5 + 1 });
  expect(await renderMarkup(divs(5000), { limits: { elementNesting: 5000 } })).toBe(divs(5000));
});

test("one tag cannot set attributes from messages without end", async () => {
  const error = await failureOf(renderMarkup(`<p wicket:message="${"a:k,".repeat(5000)}"/>`, { messages }));
  expect(error.code).toBe("limit");
});

test.each(Object.entries(PATHOLOGICAL_TEMPLATES))("%s", async (_, make) => {
  expect(await renderMarkup(make(20_000), { messages })).not.toMatch(/<wicket:|wicket:message/);
});
