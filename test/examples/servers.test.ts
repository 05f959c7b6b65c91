import { once } from "node:events";
import { load } from "cheerio";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { Visitor } from "../support/visitor.js";
import { textOf, urlOf } from "../support/web.js";

describe.each(["node-http", "express", "fastify", "hono"])("the example for %s", (name) => {
  let server;
  let origin;

  beforeAll(async () => {
    vi.stubEnv("PORT", "0");
    ({ server } = await import(`../../examples/integrations/${name}.ts`));
    if (!server.listening) await once(server, "listening");
    origin = `http://127.0.0.1:${server.address().port}`;
  });

  afterAll(async () => {
    vi.unstubAllEnvs();
    server.closeAllConnections();
    await once(server.close(), "close");
  });

  async function visit(path = "/guests") {
    const visitor = new Visitor(fetch, origin);
    expect((await visitor.open(path)).status).toBe(200);
    return visitor;
  }

  function post(visitor, body) {
    return visitor.open(load(visitor.html)("form").attr("action"), { method: "POST", body, headers: { origin } });
  }

  test.each(["/guests", "/guests/"])("serves the page at %s, with its note and style sheet", async (path) => {
    const visitor = await visit(path);
    expect(textOf(visitor, "li")).toContain("Only you see this.");
    const sheet = await visitor.send(urlOf(visitor, "link[rel=stylesheet]"));
    expect([sheet.status, sheet.headers.get("content-type")]).toEqual([200, expect.stringContaining("text/css")]);
  });

  test.each([URLSearchParams, FormData])("takes a form that is posted as $name", async (Body) => {
    const visitor = await visit();
    const body = new Body();
    body.set(load(visitor.html)("label input").attr("name"), "Zoë <&>");
    await post(visitor, body);
    expect(textOf(visitor, "strong")).toBe("Zoë <&>");
  });

  test("refuses a post that is too large", async () => {
    const { status } = await post(await visit(), new URLSearchParams({ name: "x".repeat(2 ** 20 + 1) }));
    expect(status).toBe(413);
  });

  test("keeps the server's own route, and knows no other page", async () => {
    expect(await (await fetch(`${origin}/health`)).text()).toBe("ok");
    expect((await fetch(`${origin}/guests/none`)).status).toBe(404);
  });
});
