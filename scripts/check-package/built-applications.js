import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { load } from "cheerio";
import { runTool } from "./run.js";

const REQUIRE = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

/** Builds the shop in both ways that docs/integrations.md describes, in a folder that has the package. */
export async function checkBuiltApplications(folder) {
  const sources = join(import.meta.dirname, "shop");
  cpSync(sources, join(folder, "src"), { recursive: true });
  runTool(folder, "tsc", "--strict", "--module", "nodenext", "--rootDir", "src", "--outDir", "dist", "src/compiled.ts");
  await checkShop(join(folder, "dist/compiled.js"));

  // The bundle is deployed with the templates alone: no sources and no node_modules.
  const deployed = `${folder}-deployed`;
  mkdirSync(deployed);
  cpSync(sources, join(deployed, "pages"), { recursive: true, filter: (file) => !file.endsWith(".ts") });
  const bundle = join(deployed, "server.mjs");
  const flags = ["--bundle", "--minify", "--platform=node", "--format=esm", `--banner:js=${REQUIRE}`];
  runTool(folder, "esbuild", "src/bundled.ts", ...flags, `--outfile=${bundle}`);
  await checkShop(bundle);
}

async function checkShop(main) {
  const server = spawn(process.execPath, [main], { stdio: ["ignore", "pipe", "inherit"], timeout: 60_000 });
  const closed = once(server, "close");
  try {
    const ended = closed.then(() => assert.fail(`${main} ended before it listened`));
    const [port] = await Promise.race([once(server.stdout, "data"), ended]);
    await visitShop(visitorOf(`http://127.0.0.1:${Number.parseInt(port, 10)}/`));
  } finally {
    server.kill();
    await closed;
  }
}

async function visitShop(open) {
  const $ = load(await open("/"));
  assert.equal($("h1").text(), "Teeladen", "the page's bundle");
  assert.equal($("h2").text(), "Kasse", "the panel's template and bundle");
  assert.match(await open($("img").attr("src")), /^<svg/, "a resource");
  assert.match(await open($("link[rel=stylesheet]").attr("href")), /footnote/, "the style sheet of footnotes");
  assert.equal($("output").text(), "0");
  assert.equal(load(await open($("#add").attr("href")))("output").text(), "1", "a stateful link");
}

/** Gets the text at a URL as a German browser would, with the session's cookie. */
function visitorOf(origin) {
  let cookie = "";
  return async function open(url) {
    const headers = { cookie, "accept-language": "de" };
    const response = await fetch(new URL(url, origin), { headers, redirect: "manual" });
    cookie = response.headers.get("set-cookie")?.split(";")[0] ?? cookie;
    if (response.headers.has("location")) return open(new URL(response.headers.get("location"), response.url));
    assert.equal(response.status, 200, `${url} answered ${response.status}`);
    return response.text();
  };
}
