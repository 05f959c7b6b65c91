import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import {
  Application,
  Behavior,
  BookmarkablePageLink,
  HttpError,
  Label,
  Link,
  LoadableDetachableModel,
  PackageResourceReference,
  RequestCycle,
  RestartResponseException,
  Session,
  StatelessLink,
} from "wicket-footnotes";
import { folderWith } from "../support/pages.js";
import { applicationOf, click, HOSTS, pageOf, textOf, urlOf } from "../support/web.js";

const HOSTILE = `"><script>alert(1)</script>&amp; ' \${x} %0d%0a/../?#é`;

const Item = pageOf("Item", `<p wicket:id="id"></p><i wicket:id="q"></i>`, ({ pageParameters: parameters }) => [
  new Label("id", parameters.get("id")),
  new Label("q", parameters.get("q") ?? ""),
]);

describe.for(HOSTS)("through $name", ({ prefix, options, connect }) => {
  async function serve(homePage, settings = {}, more = {}) {
    const app = applicationOf({ homePage, ...options, ...more }, settings);
    app.mountPage("/item/${id}", Item);
    const newVisitor = await connect(app);
    return { app, newVisitor, visitor: newVisitor(), home: `${prefix}/` };
  }

  function counter(clicks = []) {
    return pageOf("Counter", `<p wicket:id="count"></p><a id="more" wicket:id="more"></a>`, (page) => {
      const count = page.state("count", 0);
      const more = () => {
        clicks.push("more");
        count.setObject(count.getObject() + 1);
      };
      return [new Label("count", count), new Link("more", more)];
    });
  }

  test("a stateless page links under the prefix, and sets no cookie", async () => {
    const Home = pageOf("Home", `<a wicket:id="item"></a><img src="static/a.png">`, () => [
      new BookmarkablePageLink("item", Item, { id: HOSTILE, q: HOSTILE }),
    ]);
    const { visitor, home } = await serve(Home);
    const { headers } = await visitor.open(prefix || home);
    expect(headers.get("content-type")).toBe("text/html; charset=utf-8");
    expect(headers.get("vary")).toBe("Accept-Language, Cookie");
    expect(urlOf(visitor, "img")).toBe(`${prefix}/static/a.png`);
    await click(visitor, "a");
    expect([textOf(visitor, "p"), textOf(visitor, "i")]).toEqual([HOSTILE, HOSTILE]);
    expect(visitor.html).not.toContain("<script");
    expect(visitor.cookies.size).toBe(0);
  });

  test("a listener is followed by a redirect, so that a reload does not call it again", async () => {
    const clicks = [];
    const { visitor, home } = await serve(counter(clicks));
    const first = await visitor.send(home);
    expect(first.headers.get("set-cookie")).toMatch(new RegExp(`; Path=${prefix || "/"}; HttpOnly; SameSite=Lax$`));
    await visitor.open(first.headers.get("location"));
    const { headers } = await click(visitor, "a");
    await visitor.open(visitor.url);
    expect([textOf(visitor, "p"), clicks, headers.get("cache-control")]).toEqual(["1", ["more"], "no-store"]);
  });

  test("a stateless link acts without a session, and may lead to another page", async () => {
    const Home = pageOf("Home", `<a wicket:id="go"></a>`, (page) => [
      new StatelessLink("go", () => page.requestCycle.setResponsePage(Item, { id: 7 })),
    ]);
    const { visitor, home } = await serve(Home);
    await visitor.open(home);
    expect(new URL((await click(visitor, "a")).url).pathname).toBe(`${prefix}/item/7`);
    expect(visitor.cookies.size).toBe(0);
  });

  test("the response page may be an object", async () => {
    const Receipt = pageOf("Receipt", `<p wicket:id="sum"></p>`);
    const Home = pageOf("Home", `<a wicket:id="pay"></a>`, (page) => [
      new Link("pay", () => page.requestCycle.setResponsePage(new Receipt().add(new Label("sum", "12")))),
    ]);
    const { visitor, home } = await serve(Home);
    await visitor.open(home);
    await click(visitor, "a");
    expect(textOf(visitor, "p")).toBe("12");
  });

  test("a constructor restarts the response", async () => {
    const Home = pageOf("Home", "", () => {
      throw new RestartResponseException(Item, { id: "moved" });
    });
    const { visitor, home, app } = await serve(Home);
    await visitor.open(home);
    expect([textOf(visitor, "p"), app.logged]).toEqual(["moved", []]);
  });

  test("a behavior's listener may answer by itself", async () => {
    class Download extends Behavior {
      rendersPage = false;
      onComponentTag(component, tag) {
        tag.put("href", component.urlForListener(this));
      }
      onRequest({ requestCycle: { response } }) {
        response.send("a,b", "text/csv").setHeader("x-name", "é\r\nset-cookie: a=b");
      }
    }
    const { visitor, home } = await serve(
      pageOf("Home", `<a wicket:id="a"></a>`, () => [new Label("a", "").add(new Download())]),
    );
    await visitor.open(home);
    const { html, headers } = await click(visitor, "a");
    expect([html, headers.get("content-type"), headers.get("x-name")]).toEqual([
      "a,b",
      "text/csv",
      "%C3%A9%0D%0Aset-cookie: a=b",
    ]);
    expect(visitor.cookies.has("a")).toBe(false);
  });

  test("each request keeps its own application, session and cycle across an await", async () => {
    const Home = pageOf("Home", `<p wicket:id="p"></p>`, () => {
      const load = async () => {
        await sleep(Number(RequestCycle.get().request.headers["x-wait"]));
        return `${Session.get().locale} ${RequestCycle.get().request.headers["x-wait"]} ${Application.get() === app}`;
      };
      return [new Label("p", new LoadableDetachableModel(load))];
    });
    const { app, newVisitor, home } = await serve(Home);
    const ask = (language, wait) =>
      newVisitor().open(home, { headers: { "accept-language": language, "x-wait": wait } });
    const answers = await Promise.all([ask("de", "30"), ask("fr", "1")]);
    expect(answers.map(({ html }) => html)).toEqual(["<p>de 30 true</p>", "<p>fr 1 true</p>"]);
  });

  test("HEAD has the headers of GET and no body, and calls no listener", async () => {
    const clicks = [];
    const { visitor, home } = await serve(counter(clicks));
    const { html } = await visitor.open(`${prefix}/item/é`);
    const head = await visitor.send(visitor.url, { method: "HEAD" });
    expect([head.status, await head.text()]).toEqual([200, ""]);
    expect(head.headers.get("content-length")).toBe(String(Buffer.byteLength(html)));
    await visitor.open(home);
    const refused = await visitor.send(urlOf(visitor, "a"), { method: "HEAD" });
    expect([refused.status, refused.headers.get("allow"), clicks]).toEqual([405, "GET, POST", []]);
  });

  test("cycle listeners hear of the beginning, a failure, the end and detaching", async () => {
    const heard = [];
    const Home = pageOf("Home", "", () => {
      throw new Error("broken");
    });
    const { app, visitor, home } = await serve(Home);
    app.settings.addRequestCycleListener({
      onBeginRequest: () => void heard.push("begin"),
      onException: (_cycle, error) => void heard.push(error.message),
      onEndRequest({ response }) {
        heard.push(`end ${response.status}`);
        throw new Error("in a listener");
      },
      onDetach: () => void heard.push("detach"),
    });
    await visitor.open(`${prefix}/item/1`);
    await visitor.open(home);
    expect(heard).toEqual(["begin", "end 200", "detach", "begin", "broken", "end 500", "detach"]);
  });

  test("an interceptor wraps the request and the response, or answers by itself", async () => {
    const { app, visitor } = await serve(counter());
    app.addInterceptor(async (cycle, next) => {
      if (cycle.request.url === "/ping") return void cycle.response.send(`pong ${cycle.session.locale}`);
      if (cycle.request.url === "/locked") return void Object.assign(cycle.response, { status: 401 });
      if (cycle.request.url === "/old") return cycle.setResponsePage(Item, { id: "new" });
      cycle.request = { ...cycle.request, url: cycle.request.url.replace("alias", "item") };
      await next();
      cycle.response.body += "!";
    });
    expect((await visitor.open(`${prefix}/ping`, { headers: { "accept-language": "fi" } })).html).toBe("pong fi");
    expect((await visitor.open(`${prefix}/locked`)).status).toBe(401);
    expect((await visitor.open(`${prefix}/alias/1`)).html).toBe("<p>1</p><i></i>!");
    expect((await visitor.open(`${prefix}/old`)).html).toBe("<p>new</p><i></i>!");
  });

  test("a resource is served under the prefix", async () => {
    const Home = pageOf("Home", `<p wicket:id="p"></p>`, (page) => [
      new Label("p", () => new PackageResourceReference(Home, "a b.txt").url(page)),
    ]);
    const { visitor, home } = await serve(Home, {}, { root: folderWith({ "a b.txt": "text" }) });
    await visitor.open(home);
    const url = textOf(visitor, "p");
    expect(url).toMatch(new RegExp(`^${prefix}/wicket/resource/\\w{20}/a%20b.txt$`));
    const { html, headers } = await visitor.open(url);
    expect([html, headers.get("cache-control")]).toEqual(["text", "public, max-age=31536000, immutable"]);
    const again = await visitor.open(url, { headers: { "if-none-match": `W/${headers.get("etag")}` } });
    expect([again.status, again.html]).toEqual([304, ""]);
  });

  test("errors have their status, and show no stack or path", async () => {
    const Home = pageOf("Home", "", ({ pageParameters }) => {
      const status = pageParameters.getInteger("status");
      throw status ? new HttpError(status, HOSTILE) : new Error("secret at /srv/app");
    });
    const { app, visitor, home } = await serve(Home);
    const failed = await visitor.open(home);
    expect(failed.status).toBe(500);
    expect(failed.html).not.toMatch(/secret|srv|\.ts|\bat /);
    expect(app.logged.map(({ message }) => message)).toEqual(["secret at /srv/app"]);
    expect((await visitor.open(`${home}?status=410`)).status).toBe(410);
    expect(textOf(visitor, "p:first")).toBe(HOSTILE);
    expect((await visitor.open(`${home}?status=x`)).status).toBe(400);
    expect((await visitor.open(`${home}nowhere`)).status).toBe(404);
    expect((await visitor.open("/a/bc")).status).toBe(404);
  });

  test("a client without cookies sees a stateful page, and is told why its links fail", async () => {
    const clicks = [];
    const { visitor, home } = await serve(counter(clicks));
    visitor.cookies.set = () => {};
    expect((await visitor.open(home)).status).toBe(200);
    const { status, html } = await click(visitor, "a");
    expect([status, clicks]).toEqual([403, []]);
    expect(html).toContain("Page expired");
  });

  test("a forged, foreign or cross-site listener URL runs nothing", async () => {
    const clicks = [];
    const { app, visitor, newVisitor, home } = await serve(counter(clicks));
    const other = newVisitor();
    await Promise.all([visitor.open(home), other.open(home)]);
    const url = urlOf(visitor, "a");
    const statusOf = async (who, address, headers) => (await who.send(address, { headers })).status;
    expect([
      await statusOf(other, url),
      await statusOf(newVisitor(), url),
      await statusOf(visitor, url, { "sec-fetch-site": "cross-site" }),
      await statusOf(visitor, url, { "sec-fetch-site": "same-site" }),
      await statusOf(visitor, url, { origin: "https://elsewhere.example" }),
      await statusOf(visitor, url, { origin: "null" }),
      await statusOf(visitor, url, { "sec-purpose": "prefetch" }),
      await statusOf(visitor, url.replace(/(call=\d+\.)[\w-]+/, "$1forged")),
      await statusOf(visitor, url.replace(/w:page=[^&]+&(.*call=)\d+\.[\w-]+/, "$10.")),
      await statusOf(visitor, url.replace(/more$/, "count")),
      await statusOf(visitor, url.replace(/more$/, "count:..:more")),
      await statusOf(visitor, url.replace(/call=.*/, "call=more")),
      await statusOf(visitor, url.replace(/page=[^&]+/, "page=../x")),
    ]).toEqual([403, 403, 403, 403, 403, 403, 403, 403, 403, 404, 404, 400, 400]);
    expect([clicks, app.logged]).toEqual([[], []]);
    await visitor.open(url, { headers: { origin: new URL(visitor.url).origin } });
    expect(clicks).toEqual(["more"]);
  });
});
