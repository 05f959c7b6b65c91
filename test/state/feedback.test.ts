import { describe, expect, test, vi } from "vitest";
import { FeedbackPanel, Form, Link, ListView, Model, PasswordTextField, TextField } from "wicket-footnotes";
import { counterPage } from "./support/counter.js";
import { MODES, pageOf, Site } from "./support/site.js";
import { NOTICE } from "./support/tab.js";

const PANEL = `<div wicket:id="feedback"></div>`;

describe.each(MODES)("%s", (_, rebuildPages) => {
  const siteOf = (page, options) => new Site(page, { rebuildPages, ...options });
  const reportingPage = (onClick, build = () => {}, path = "Home") =>
    pageOf(
      `${PANEL}<a wicket:id="go"></a>`,
      (page) => build(page.add(new FeedbackPanel("feedback"), new Link("go", () => onClick(page)))),
      path,
    );

  test("what a listener reports is shown once, also if a restart or HEAD comes first", async () => {
    const report = (page) => [page.info("page"), page.get("go").warn("link"), page.session.success("session")];
    const site = siteOf(reportingPage(report));
    const tab = await site.visit();
    const next = (await tab.send(tab.href("a"))).headers.get("location");
    site.restart();
    await tab.send(next, { method: "HEAD" });
    await tab.open(next);
    expect(tab.texts("li").sort()).toEqual(["link", "page", "session"]);
    await tab.reload();
    expect(tab.texts("li")).toEqual([]);
  });

  test("what a constructor reports is shown once", async () => {
    const tab = await siteOf(reportingPage(vi.fn(), (page) => page.info("welcome"))).visit();
    expect(tab.texts("li")).toEqual(["welcome"]);
    await tab.click("a");
    expect(tab.texts("li")).toEqual([]);
  });

  test("a session's message waits through pages with no panel, and through renders that no one sees", async () => {
    const Quiet = counterPage((page) => page.session.info("saved"), "Quiet");
    const site = siteOf(reportingPage(vi.fn()), { pages: [Quiet] });
    const tab = await site.visit();
    const quiet = tab.duplicate();
    await quiet.open("/wicket/bookmarkable/Quiet");
    await quiet.click(".up");
    await tab.click("a");
    expect(tab.texts("li")).toEqual(["saved"]);
    await quiet.click(".up");
    await tab.open("/");
    expect(tab.texts("li")).toEqual(["saved"]);
  });

  test.each([
    ["in the feedback panel", PANEL, "li"],
    ["at the top of a page that has no panel", "", "body > p[role=alert]:first-child"],
  ])("the notice stands once %s, in the visitor's language", async (_, panel, selector) => {
    const rows = ["only"];
    const Page = pageOf(`${panel}<b wicket:id="rows"><a wicket:id="go"></a></b>`, (page) => {
      page.add(new ListView("rows", rows, (item) => item.add(new Link("go", vi.fn()))));
      if (panel) page.add(new FeedbackPanel("feedback"));
    });
    const site = siteOf(Page);
    const tab = await site.visit();
    site.restart();
    await tab.open(tab.href("a"), { headers: { "accept-language": "de" } });
    expect(tab.text(selector)).toContain("nichts ausgeführt");
    expect(tab.html.split("nichts ausgeführt")).toHaveLength(2);
    expect((await tab.reload()).html).not.toMatch(/nichts ausgeführt|nothing was done/);
  });

  describe("what the visitor typed", () => {
    const fields = `<input class="name" wicket:id="name"><input type="password" wicket:id="password">`;
    const formFor = (onSubmit) =>
      new Form("form", { onSubmit }).add(
        new TextField("name", Model.of("")),
        new PasswordTextField("password", Model.of("")),
      );
    const typed = { name: "Ada", password: "hunter2" };

    test("is kept, but for passwords, when the page was dropped and nothing runs", async () => {
      const submitted = vi.fn();
      const Page = pageOf(`<form wicket:id="form">${fields}</form>`, (page) => page.add(formFor(submitted)));
      const site = siteOf(Page, { setUp: (app) => Object.assign(app.settings.limits, { sessionPages: 2 }) });
      const tab = await site.visit();
      for (const _ of [1, 2]) await tab.duplicate().open("/");
      expect((await tab.submit("form", typed)).html).toContain(NOTICE);
      expect([tab.find(".name").val(), submitted.mock.calls.length]).toEqual(["Ada", 0]);
      const stored = site.store.written.map(({ data }) => Buffer.from(data)).join();
      expect([stored.includes("Ada"), (stored + tab.html).includes("hunter2")]).toEqual([true, false]);
      await tab.submit("form", typed);
      expect(submitted).toHaveBeenCalledTimes(1);
    });

    test("is kept when its row has no key and the process is new", async () => {
      const submitted = vi.fn();
      const Page = pageOf(`<div wicket:id="rows"><form wicket:id="form">${fields}</form></div>`, (page) =>
        page.add(new ListView("rows", ["only"], (item) => item.add(formFor(submitted)))),
      );
      const site = siteOf(Page);
      const tab = await site.visit();
      site.restart();
      expect((await tab.submit("form", typed)).html).toContain(NOTICE);
      expect([tab.find(".name").val(), submitted.mock.calls.length]).toEqual(["Ada", 0]);
    });
  });
});
