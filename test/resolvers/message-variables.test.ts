import { expect, test } from "vitest";
import { renderMarkup } from "wicket-footnotes";
import { failureOf } from "../support/pages.js";

const render = (k: string, v: unknown) => renderMarkup(`<wicket:message key="k"/>`, { messages: { k }, data: { v } });

test.each([
  ["<b>${v}</b>", "<i>${v}", "<b>&lt;i&gt;${v}</b>"],
  ["1 < ${v}", "2", "1 < 2"],
  [`<a title='\${v}'>`, "' onclick='x", "<a title='&#39; onclick=&#39;x'>"],
  [`<a href="\${v}">`, "https://example.org/?a&b", `<a href="https://example.org/?a&amp;b">`],
  [`<a href="/find?q=\${v}">`, "javascript:x", `<a href="/find?q=javascript:x">`],
  [`<a href="sms:1">\${v}</a>`, "javascript:x", `<a href="sms:1">javascript:x</a>`],
  ["<style>b{}</style>${v}", "x", "<style>b{}</style>x"],
])("in %s, %s stays text", async (text, value, html) => expect(await render(text, value)).toBe(html));

test.each([
  [`<a href="\${v}">`, "javascript:alert(1)"],
  [`<A HREF='java\${v}'>`, "script:alert(1)"],
  [`<iframe src="\${v}"></iframe>`, "data:text/html,x"],
])("in %s, %s is refused", async (text, value) => {
  expect((await failureOf(render(text, value))).message).toMatch(/^markup:1:1 .*allowedUrlSchemes/);
});

test.each([
  "<a title=${v}>",
  "<a ${v}>",
  "<${v}>",
  "<h${v}>",
  "<a${v}",
  "<svg><title><a ${v}></title></svg>",
  "</${v}",
  `<a onclick="go('\${v}')">`,
  `<iframe srcdoc="\${v}"></iframe>`,
  "<script>go(${v})</script>",
  "<script>${v}",
  "<style>${v}</style>",
  `<a title="\${v}`,
])("%s is refused, whatever the value", async (text) => {
  const error = await failureOf(render(text, "1"));
  expect(error).toMatchObject({ code: "message-variable", line: 1, message: expect.stringContaining('"k" has ${v}') });
});
