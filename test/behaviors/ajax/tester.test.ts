import { describe, expect, test } from "vitest";
import * as w from "wicket-footnotes";
import { WicketTester } from "wicket-footnotes/testing";
import { applicationOf, counter } from "./stage.js";

const COUNT = `<b wicket:id="count"></b>`;
const withoutRevisions = (html) => html.replace(/call=\d+| nonce="\w+"/g, "");

describe.each([false, true])("the tester, with rebuildPages %s,", (rebuildPages) => {
  async function start(body, build) {
    const { app } = applicationOf(body, build);
    const tester = new WicketTester(app, { rebuildPages });
    await tester.startPage(app.homePage);
    return tester;
  }

  async function expectSameAsReload(tester) {
    const updated = tester.document;
    await tester.reload();
    expect(withoutRevisions(updated)).toBe(withoutRevisions(tester.document));
  }

  test("clicks links and fires events, and says what the response holds", async () => {
    const tester = await start(`<a wicket:id="go">go</a><a wicket:id="both">both</a>${COUNT}`, (page) => {
      const raise = counter(page);
      const byStep = (target) => target.getParameter("step") === "1" && raise(target);
      page.add(new w.AjaxLink("go", raise).add(new w.AjaxEventBehavior("keyup", byStep, { method: "GET" })));
      page.add(new w.AjaxFallbackLink("both", raise));
    });
    await tester.clickLink("go");
    await tester.executeAjaxEvent("go", "keyup", { parameters: { step: "1" } });
    tester.assertLabel("count", "2");
    tester.assertComponentOnAjaxResponse("count");
    tester.assertComponentNotOnAjaxResponse("go");
    expect(() => tester.assertComponentOnAjaxResponse("go")).toThrow("which updates count");
    expect(() => tester.assertComponentNotOnAjaxResponse("count")).toThrow("should not be");
    await expect(tester.executeAjaxEvent("go", "clik")).rejects.toThrow('Did you mean "click"');
    await expect(tester.clickLink("go", { ajax: false })).rejects.toThrow("only by Ajax");
    await expectSameAsReload(tester);
    await tester.clickLink("both", { ajax: false });
    tester.assertLabel("count", "3");
    expect(() => tester.assertComponentNotOnAjaxResponse("count")).toThrow("no Ajax update");
  });

  test("keeps the notes of its document right", async () => {
    const tester = await start(
      `<a wicket:id="go">go</a><p wicket:id="a"></p><p>b<wicket:footnote>Second</wicket:footnote></p>`,
      (page) => {
        const label = new w.Label("a", "a")
          .setOutputMarkupPlaceholderTag(true)
          .add(new w.FootnoteBehavior({ text: "First" }));
        page.add(label, new w.AjaxLink("go", (target) => target.add(label.setVisible(!label.visible))));
      },
    );
    for (const expected of [["Second"], ["First", "Second"]]) {
      await tester.clickLink("go");
      expect(tester.footnotes.map(({ text }) => text)).toEqual(expected);
    }
    await expectSameAsReload(tester);
  });

  test("fires running timers, and loads lazy panels", async () => {
    const tester = await start(`${COUNT}<div wicket:id="lazy"></div>`, (page) => {
      const raise = counter(page);
      const timer = new w.AjaxTimerBehavior(
        60_000,
        (target) => raise(target) ?? (page.get("count").modelObject === 2 && timer.stop()),
      );
      page.add(timer, new w.AjaxLazyLoadPanel("lazy", (id) => new w.Label(id, "here")));
    });
    await tester.executeAllTimerBehaviors("lazy");
    tester.assertLabel("lazy:content", "here");
    tester.assertLabel("count", "0");
    for (let round = 0; round < 3; round++) await tester.executeAllTimerBehaviors();
    tester.assertLabel("count", "2");
    expect(tester.document).not.toContain("data-wicket-ajax");
  });

  test("submits forms and fields by Ajax", async () => {
    const seen = [];
    const tester = await start(
      `<form wicket:id="form"><input wicket:id="name"><input type="file" wicket:id="file"><button wicket:id="save">Save</button>
       <button wicket:id="plain">Plain</button></form><input type="checkbox" wicket:id="alone">`,
      (page) => {
        const [name, alone, file] = [
          page.state("name", null),
          page.state("alone", false),
          new w.FileUploadField("file"),
        ];
        const note = (what) => (target) =>
          seen.push([what, name.getObject(), alone.getObject(), file.fileUploads.length, Boolean(target)]);
        const form = new w.Form("form").add(
          file,
          new w.AjaxFormSubmitBehavior("submit", note("form")),
          new w.Button("plain", note("plain")),
        );
        form.add(
          new w.TextField("name", name)
            .setRequired(true)
            .add(new w.AjaxFormComponentUpdatingBehavior("change", note("name"))),
        );
        form.add(new w.AjaxFallbackButton("save", { onSubmit: note("save"), onError: (target) => target.add(form) }));
        page.add(form, new w.AjaxCheckBox("alone", alone, note("alone")));
      },
    );
    await tester.newFormTester("form").submit("save");
    tester.assertComponentOnAjaxResponse("form:name");
    expect(tester.feedbackMessages).toHaveLength(1);
    await tester
      .newFormTester("form")
      .setValue("name", "Ann")
      .setFiles("file", new File(["x"], "x.txt"))
      .submit("save");
    tester.newFormTester("form").setValue("name", "Bea");
    await tester.executeAjaxEvent("form:name", "change");
    await tester.executeAjaxEvent("alone", "change", { value: true });
    await tester.newFormTester("form").submit("plain");
    await tester.newFormTester("form", { ajax: false }).submit("save");
    expect(seen).toEqual([
      ["save", "Ann", false, 1, true],
      ["name", "Bea", false, 0, true],
      ["alone", "Bea", true, 0, true],
      ["plain", "Bea", true, 0, false],
      ["form", "Bea", true, 0, true],
      ["save", "Bea", true, 0, false],
    ]);
  });

  test("follows a redirect inside the application only", async () => {
    const tester = await start(`<a wicket:id="in">in</a><a wicket:id="out">out</a>`, (page) => {
      page.add(new w.AjaxLink("in", (target) => target.redirect("/?next=1")));
      page.add(new w.AjaxLink("out", (target) => target.redirect("https://example.org/")));
    });
    await tester.clickLink("out");
    expect(tester.lastResponse.headers.get("Ajax-Location")).toBe("https://example.org/");
    await tester.clickLink("in");
    expect(tester.url).toContain("next=1");
  });
});
