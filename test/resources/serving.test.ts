import { createHash } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { Label, PackageResourceReference, Panel } from "wicket-footnotes";
import { folderWith } from "../support/pages.js";
import { Visitor } from "../support/visitor.js";
import { applicationOf, pageOf, sendRaw, served } from "../support/web.js";

/** `urlOf` asks one application, and `get` another that has rendered nothing. */
function site(files, { origin = "app/Owner.ts", mode, resourceFolders = [] } = {}) {
  const folder = folderWith(files);
  class Owner extends Panel {
    static origin = pathToFileURL(join(folder, origin)).href;
  }
  const settings = { resourceFolders: resourceFolders.map((name) => join(folder, name)) };
  const start = () => applicationOf({ root: join(folder, "app"), mode }, settings);
  const [app, other] = [start(), start()];
  const Probe = pageOf("Probe", `<wicket:container wicket:id="url"/>`, (page) => [
    new Label(
      "url",
      new PackageResourceReference(Owner, page.pageParameters.get("name")).findUrl() ?? "",
    ).setEscapeModelStrings(false),
  ]);
  const urlOf = (name, options) => app.render(Probe, { parameters: { name }, ...options });
  const get = (url, headers) => new Visitor(other.fetch).open(url, { headers });
  return { folder, app, other, urlOf, get };
}

const referencesIn = ({ html, url }) =>
  [...html.matchAll(/\.\.\/[^"')\s]+/g)].map(([found]) => new URL(found, url).href);

test("each render picks its variant, which any process serves", async () => {
  const { urlOf, get } = site({ "app/a.txt": "plain", "app/a_de.txt": "German", "app/a_dark.txt": "dark" });
  const texts = [];
  for (const options of [{ locale: "de-AT" }, { locale: "fr" }, { locale: "de", style: "dark" }]) {
    texts.push((await get(await urlOf("a.txt", options))).html);
  }
  expect(texts).toEqual(["German", "plain", "dark"]);
});

test("a class outside the root has its files served, without telling where it is installed", async () => {
  const files = { "package.json": "{}", "node_modules/kit/lib/icon.png": "icon", "node_modules/kit/art/b.png": "b" };
  const { urlOf, get } = site(files, { origin: "node_modules/kit/lib/Owner.js" });
  const url = await urlOf("icon.png");
  expect(url).toMatch(/^\/wicket\/resource\/\w+\/~0\/node_modules\/kit\/lib\/icon.png$/);
  expect([(await get(url)).html, (await get(await urlOf("../art/b.png"))).html]).toEqual(["icon", "b"]);
});

test("a class outside the package needs its folder listed", async () => {
  const files = { "app/package.json": "{}", "far/icon.png": "icon" };
  await expect(site(files, { origin: "far/Owner.js" }).urlOf("icon.png")).rejects.toThrow("settings.resourceFolders");
  const { urlOf, get } = site(files, { origin: "far/Owner.js", resourceFolders: ["far"] });
  expect((await get(await urlOf("icon.png"))).html).toBe("icon");
});

test("a style sheet's relative references work, and nothing else in it changes", async () => {
  const kept = `/* url(img/a.png) */ p::after { content: "url(img/a.png)"; b: url(data:,x) url(/a.png) url(#f) url(gone.png) url(../Owner.html) }`;
  const { urlOf, get } = site({
    "app/css/site.css": `@import "more.css"; a { b: URL( img/a.png ) url('../é\\ b.woff2?v=1#x') image-set("img/a.png" type("image/png")) } ${kept}`,
    "app/css/more.css": `@import url("site.css");`,
    "app/css/img/a.png": "a",
    "app/é b.woff2": "font",
    "app/Owner.html": "",
  });
  const sheet = await get(await urlOf("css/site.css"));
  expect(sheet.html).toContain(kept);
  const urls = referencesIn({ ...sheet, html: sheet.html.replace(kept, "") });
  const [more, ...others] = await Promise.all(urls.map((url) => get(url)));
  expect(others.map(({ html }) => html)).toEqual(["a", "font", "a"]);
  expect(urls[2]).toMatch(/#x$/);
  expect(referencesIn(more)).toEqual([sheet.url]);
});

test("a style sheet shows the images of the render's locale", async () => {
  const { urlOf, get } = site({
    "app/a.css": "a{b:url(flag.png)}",
    "app/flag.png": "any",
    "app/flag_de.png": "German",
  });
  const flagIn = async (locale) => (await get(referencesIn(await get(await urlOf("a.css", { locale })))[0])).html;
  expect([await flagIn("de"), await flagIn("fr")]).toEqual(["German", "any"]);
  expect(await urlOf("a.css", { locale: "fr" })).toBe(await urlOf("a.css", { locale: "sv" }));
});

test("a style sheet in another encoding keeps its meaning", async () => {
  const text = `a{content:"é";b:url(a.png)}`;
  const files = {
    "app/wide.css": Buffer.from(`\ufeff${text}`, "utf16le"),
    "app/old.css": Buffer.from(text, "latin1"),
    "app/a.png": "",
  };
  const { urlOf, other } = site(files);
  for (const name of ["wide.css", "old.css"]) {
    const response = await new Visitor(other.fetch).send(await urlOf(name));
    const decoder = new TextDecoder(response.headers.get("content-type").split("charset=")[1]);
    expect(decoder.decode(await response.arrayBuffer())).toMatch(/^a\{content:"é";b:url\(\.\.\/\w+\/a\.png\)\}$/);
  }
});

test("in development mode, a changed image gives its style sheet a new URL", async () => {
  const { urlOf, folder } = site({ "app/a.css": "a{b:url(a.png)}", "app/a.png": "old" }, { mode: "development" });
  const before = await urlOf("a.css");
  writeFileSync(join(folder, "app/a.png"), "newer");
  expect(await urlOf("a.css")).not.toBe(before);
});

test("in deployment mode a file is read once, and new content never gets an old URL", async () => {
  const { app, urlOf, folder } = site({ "app/a.txt": "a", "app/b.txt": "b" });
  const visitor = new Visitor(app.fetch);
  const [a, b] = [await urlOf("a.txt"), await urlOf("b.txt")];
  await visitor.open(a);
  rmSync(join(folder, "app/a.txt"));
  expect([await urlOf("a.txt"), (await visitor.open(a)).html]).toEqual([a, "a"]);
  writeFileSync(join(folder, "app/b.txt"), "changed");
  expect([(await visitor.open(b)).status, (await visitor.open(await urlOf("b.txt"))).html]).toEqual([404, "changed"]);
});

const PRIVATE = {
  "app/Owner.html": "<p>template</p>",
  "app/Owner.properties": "key=text",
  "app/Owner.properties.xml": "<properties/>",
  "app/Owner.ts": "source",
  "app/Card.js": "class Card extends Panel { static origin = import.meta.url; }",
  "app/Older.js": `__publicField(Older, "origin", import.meta.url);`,
  "app/database.js": `import { readFileSync } from "node:fs";`,
  "app/.hidden.txt": "hidden",
  "app/config.json": "{}",
};

test.for(Object.entries(PRIVATE))(
  "%s is never served, even to one who knows its fingerprint",
  async ([path, content]) => {
    const { urlOf, get } = site(PRIVATE);
    const name = path.slice("app/".length);
    const fingerprint = createHash("sha256").update(content).digest("hex").slice(0, 20);
    expect([await urlOf(name), (await get(`/wicket/resource/${fingerprint}/${name}`)).status]).toEqual(["", 404]);
  },
);

test("a compiled class gives way to the browser's script of the same name", async () => {
  const files = { "app/Owner.js": "server", "src/Owner.js": "browser" };
  expect(await site(files, { origin: "app/Owner.js" }).urlOf("Owner.js")).toBe("");
  const { urlOf, get } = site(files, { origin: "app/Owner.js", resourceFolders: ["src"] });
  expect((await get(await urlOf("Owner.js"))).html).toBe("browser");
});

test("a file that no page refers to, or a path that climbs, is refused", async () => {
  const { urlOf, other } = site({
    "app/package.json": "{}",
    "app/a.txt": "same",
    "app/notes.txt": "notes",
    "out.txt": "same",
  });
  const origin = await served(other.handler);
  const url = await urlOf("a.txt");
  const paths = {
    "a.txt": 200,
    "notes.txt": 404,
    "../out.txt": 400,
    "%2e%2e/out.txt": 400,
    "..%2fout.txt": 404,
    "..%5cout.txt": 404,
    "~1/out.txt": 404,
    "a.txt%00.png": 404,
    "a.txt/": 404,
    "": 404,
    [`${"x".repeat(5000)}/a.txt`]: 404,
  };
  for (const [path, status] of Object.entries(paths)) {
    expect((await sendRaw(origin, url.replace("a.txt", path))).status, path).toBe(status);
  }
  expect(other.logged).toEqual([]);
});

test("types are stated, not sniffed, and an SVG may run no script", async () => {
  const { urlOf, get } = site({ "app/a.svg": "<svg/>", "app/a.js": "1", "app/a.woff2": "" });
  const [svg, script, font] = await Promise.all(
    ["a.svg", "a.js", "a.woff2"].map(async (name) => (await get(await urlOf(name))).headers),
  );
  expect([svg, script, font].map((headers) => headers.get("content-type"))).toEqual([
    "image/svg+xml",
    "text/javascript; charset=utf-8",
    "font/woff2",
  ]);
  expect(svg.get("content-security-policy")).toMatch(/^default-src 'none';.* sandbox$/);
  expect(script.get("x-content-type-options")).toBe("nosniff");
});

test("a video is served in ranges", async () => {
  const { urlOf, get } = site({ "app/a.mp4": "0123456789" });
  const url = await urlOf("a.mp4");
  const answers = await Promise.all(
    ["2-4", "8-", "-3", "8-99", "20-"].map((range) => get(url, { range: `bytes=${range}` })),
  );
  expect(answers.map(({ status, html }) => `${status} ${html}`)).toEqual([
    "206 234",
    "206 89",
    "206 789",
    "206 89",
    "200 0123456789",
  ]);
  expect(answers[0].headers.get("content-range")).toBe("bytes 2-4/10");
});

test("a resource answers GET and HEAD, knows its tag in a list, and has ranges for GET alone", async () => {
  const { urlOf, other } = site({ "app/a.mp4": "0123456789" });
  const url = await urlOf("a.mp4");
  const send = (method, headers) => new Visitor(other.fetch).send(url, { method, headers });
  const head = await send("HEAD", { range: "bytes=2-4" });
  expect([head.status, head.headers.get("content-length")]).toEqual([200, "10"]);
  const listed = { "if-none-match": `"other", W/${head.headers.get("etag")}` };
  expect((await send("GET", listed)).status).toBe(304);
  const posted = await send("POST", listed);
  expect([posted.status, posted.headers.get("allow")]).toEqual([405, "GET, HEAD"]);
});

test("a resource that comes with a cookie is kept out of shared caches", async () => {
  const { urlOf, get, other } = site({ "app/a.txt": "a" });
  other.settings.addRequestCycleListener({ onBeginRequest: ({ session }) => session.bind() });
  expect((await get(await urlOf("a.txt"))).headers.get("cache-control")).toMatch(/^private/);
});

test("a style sheet with a huge data URL, escaped quotes or an open comment is read to its end", async () => {
  const data = `data:,${"x".repeat(6_000_000)}`;
  const css = `a{b:url("${data}") url(${data})} .\\"q{b:url(a.png);content:"("} /* url(a.png)`;
  const { urlOf, get } = site({ "app/a.css": css, "app/a.png": "a" });
  const { html } = await get(await urlOf("a.css"));
  expect(html.replaceAll(data, "…")).toMatch(
    /^a\{b:url\("…"\) url\(…\)\} \.\\"q\{b:url\(\.\.\/\w+\/a\.png\);content:"\("\} \/\* url\(a\.png\)$/,
  );
});
