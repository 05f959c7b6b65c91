import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { command, filesIn, workIn } from "./workspace.js";

const GREETING = '<wicket:message key="hi"/>';
const NOTE = "<p>Tea<wicket:footnote>From Assam.</wicket:footnote></p>";

const printed = async (line, options) => {
  const { code, stdout, stderr } = await command(line, options);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return stdout;
};

test("plain markup comes out byte for byte", async () => {
  const markup = "<!DOCTYPE html><P CLASS=a>é</b><br/><a href='../x'>&nbsp;<div/>\n";
  workIn({ "a.html": markup });
  expect(await printed("render a.html")).toBe(markup);
  expect(await printed("render -", { stdin: markup })).toBe(markup);
});

test("messages come from the page's bundle, its folder's and the site's", async () => {
  workIn({
    "help/Faq.html": '<wicket:message key="a"/> <wicket:message key="b"/> <wicket:message key="c"/>',
    "help/Faq.properties": "a=page",
    "help/Faq_de-AT.json": '{"a": "Seite"}',
    "help/wicket-package.properties": "a=hidden\nb=folder",
    "App.properties": "c=site",
    "App_de.properties": "c=Auftritt",
  });
  expect(await printed("render help/Faq.html --root .")).toBe("page folder site");
  expect(await printed("render help/Faq.html --root . --locale de_AT")).toBe("Seite folder Auftritt");
});

test("a file has the same root as it has for check, unless that site ignores its folder", async () => {
  workIn({ "site/App.properties": "hi=Hi", "site/help/A.html": GREETING, "site/.drafts/A.html": GREETING });
  expect(await printed("check site/help/A.html")).toContain("Nothing found");
  expect(await printed("render site/help/A.html")).toBe("Hi");
  for (const line of ["site/help/A.html --root site/help", "site/.drafts/A.html"]) {
    for (const name of ["check", "render"]) expect((await command(`${name} ${line}`)).code).toBe(1);
  }
});

test("a locale's own template is picked, and implies its locale", async () => {
  workIn({
    "A.html": `en ${GREETING}`,
    "A_de.html": `de ${GREETING}`,
    "A.properties": "hi=Hi",
    "A_de.properties": "hi=Hallo",
  });
  expect(await printed("render A.html -l de-CH")).toBe("de Hallo");
  expect(await printed("render A_de.html")).toBe("de Hallo");
  expect(await printed("render A.html -l fr")).toBe("en Hi");
});

test.each(["how_to", "sign_in", "what_is"])("the end of the name %s is no locale", async (name) => {
  workIn({ [`${name}.html`]: GREETING, [`${name}.properties`]: "hi=Hi", [`${name}_de.properties`]: "hi=Hallo" });
  expect(await printed(`render ${name}.html`)).toBe("Hi");
  expect(await printed(`render ${name}.html -l de`)).toBe("Hallo");
});

test.each([
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["a BOM and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
])("files saved with %s give the same page", async (_, save) => {
  workIn({ "A.html": save(`<p>Größe\n${GREETING}`), "A.properties": save("hi=Grüße\n") });
  expect(await printed("render A.html")).toBe("<p>Größe\nGrüße");
  expect(await printed("render -", { stdin: save("<p>Größe\n") })).toBe("<p>Größe\n");
});

test("data fills the variables of messages, as text", async () => {
  workIn({
    "A.html": GREETING,
    "A.properties": "hi=Hi ${user.name}",
    "d.json": '{"user":{"name":"<Ann>"}}',
    "e.json": '{\n"a" 1}',
    "f.json": '{\n"a": x}',
  });
  expect(await printed("render A.html --data d.json")).toBe("Hi &lt;Ann&gt;");
  expect((await command("render A.html --data e.json")).stderr).toMatch(/^e.json:2:5 the data is not JSON/);
  expect((await command("render A.html --data f.json")).stderr).toMatch(/^wicket-footnotes: the data in f.json is not/);
});

test("flags set how notes are written", async () => {
  workIn({ "A.html": NOTE, "B.html": '<wicket:footnote ref="x"/>' });
  expect(await printed("render A.html --numbering upper-roman --id-prefix a- --page-url /p")).toMatch(
    /href="\/p#a-fn-1"[^>]*>I</,
  );
  expect(await printed("render A.html --mode omit")).toBe("<p>Tea</p>");
  expect(await command("render B.html --lenient")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^B.html:1:1 no note/),
  });
});

test("only a standalone page with notes gets the style sheet and the scripts of its display", async () => {
  workIn({ "A.html": `<html><head></head><body>${NOTE}</body></html>`, "B.html": "<p>Tea</p>" });
  const assets = async (line) => (await printed(line)).match(/<(style|script|link)\b/g)?.join("");
  expect(await assets("render A.html")).toBeUndefined();
  expect(await assets("render B.html --standalone")).toBeUndefined();
  expect(await assets("render A.html --standalone")).toBe("<style<script");
  expect(await assets("render A.html --standalone --display popover")).toBe("<style<script<script");
  expect(await assets("render A.html --standalone --mode plain")).toBe("<style");
});

test("an error shows its place and its line, and no page", async () => {
  workIn({ "A.html": "<h1>Tea</h1>\n\t<p>日本<wicket:footnot/>\x1b[2J" });
  expect(await command("render A.html")).toEqual({
    code: 1,
    stdout: "",
    stderr: `A.html:2:7 no resolver knows <wicket:footnot>. Did you mean "footnote"?
  2 |  <p>日本<wicket:footnot/>\ufffd[2J
    |         ^
`,
  });
});

test("a path is shortened only if it starts in the working folder", async () => {
  const folder = workIn();
  const other = `${folder}/other${folder}/A.html`;
  mkdirSync(dirname(other), { recursive: true });
  writeFileSync(other, "<wicket:x/>");
  expect((await command(`render ${other}`)).stderr.split(" ")[0]).toBe(`other${folder}/A.html:1:1`);
});

test("of a very long line only the part around the error is shown", async () => {
  const { stderr } = await command("render -", { stdin: `${"a".repeat(9000)}</wicket:x>${"b".repeat(9000)}` });
  const [heading, line, caret] = stderr.split("\n");
  expect(heading).toMatch(/^<stdin>:1:9001 /);
  expect(line.length).toBeLessThan(140);
  expect(caret.indexOf("^")).toBe(line.indexOf("</wicket:x>"));
});

test("--out writes the page, but never over its sources or after an error", async () => {
  const sources = {
    "A.html": GREETING,
    "A.properties": "hi=Hi",
    "B.html": "<wicket:x/>",
    "d.json": "{}",
    "App.properties": "",
    "sub/C.html": "C",
  };
  workIn(sources);
  for (const line of [
    "A.html -o A.html",
    "A.html -o .",
    "A.html --data d.json -o d.json",
    "A.html -o A.properties",
    "sub/C.html -o App.properties",
    "- -o App.properties",
    "B.html -o new/B.html",
  ]) {
    expect((await command(`render ${line}`)).code).toBe(1);
  }
  await printed("render A.html --out out/a.html");
  await printed("render A.html --out all/");
  expect(await printed("render A.html --out -")).toBe("Hi");
  expect(filesIn(".")).toEqual({ ...sources, "out/a.html": "Hi", "all/A.html": "Hi" });
});
