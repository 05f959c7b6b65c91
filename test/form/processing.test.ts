import { describe, expect, test } from "vitest";
import {
  Button,
  CheckBox,
  CompoundPropertyModel,
  Form,
  FormComponentPanel,
  Label,
  ListView,
  Model,
  NumberTextField,
  PropertyModel,
  renderMarkup,
  StatelessForm,
  SubmitLink,
  TextField,
  WebMarkupContainer,
} from "wicket-footnotes";
import { input, later, start } from "./stage.js";

const STALE = /had changed, so nothing was done/;

describe.each([false, true])("with rebuildPages %s", (rebuildPages) => {
  test("the steps run in order, and each may be asynchronous", async () => {
    const steps = [];
    const step = (name) => async () => void steps.push(await later(name));
    class Field extends TextField {
      onValid = step("onValid");
      onInvalid = step("onInvalid");
    }
    const model = { getObject: () => null, setObject: () => steps.push("model") };
    const { form } = await start(
      input("a") + input("go", "submit"),
      () =>
        new Form("form", { onSubmit: step("form"), onError: step("form error") }).add(
          step("form validator"),
          new Field("a", model).setRequired(true).add(step("validator")),
          new Button("go", { onSubmit: step("button"), onAfterSubmit: step("after"), onError: step("button error") }),
        ),
      { rebuildPages },
    );
    await form.submit("go");
    expect(steps.splice(0)).toEqual(["onInvalid", "button error", "form error"]);
    await form.setValue("a", "x").submit("go");
    expect(steps).toEqual(["validator", "form validator", "onValid", "model", "button", "form", "after"]);
  });

  test("one error keeps every model, and all input stays as typed, also after a reload", async () => {
    const data = { a: "old", n: 1, ok: true };
    const { form, tester, shown } = await start(
      input("a") + input("n") + input("ok", "checkbox"),
      () =>
        new Form("form", new CompoundPropertyModel(data)).add(
          new TextField("a"),
          new NumberTextField("n"),
          new CheckBox("ok"),
        ),
      { rebuildPages },
    );
    await form.setValue("a", " new ").setValue("n", "1o").setValue("ok", false).submit();
    await tester.reload();
    expect(data).toEqual({ a: "old", n: 1, ok: true });
    expect([shown("a"), shown("n"), tester.getTag("form:ok").getAttribute("checked")]).toEqual([
      " new ",
      "1o",
      undefined,
    ]);
    await form.setValue("n", 10).submit();
    expect(data).toEqual({ a: "new", n: 10, ok: false });
  });

  test("a field that is hidden or disabled by the time of the submit is not updated", async () => {
    const data = { a: "a", b: "b", c: "c", d: "d" };
    let isOpen = true;
    class Box extends WebMarkupContainer {
      onConfigure() {
        this.setVisible(isOpen);
      }
    }
    const { post } = await start(
      `<p wicket:id="box">${input("a")}</p><wicket:enclosure child="lead"><b wicket:id="lead"></b>${input("b")}</wicket:enclosure>${input("c")}${input("d")}`,
      () =>
        new Form("form", new CompoundPropertyModel(data)).add(
          new Box("box").add(new TextField("a")),
          new Label("lead", "x").setVisible(() => isOpen),
          new TextField("b"),
          new TextField("c").setEnabled(() => isOpen),
          new TextField("d"),
        ),
      { rebuildPages },
    );
    isOpen = false;
    await post("box:a=1&b=2&c=3&d=4");
    expect(data).toEqual({ a: "a", b: "b", c: "c", d: "4" });
  });

  test("asynchronous compound models and labels are loaded before they are read", async () => {
    const data = { a: "old" };
    const { form, errors } = await start(
      `<p wicket:id="box">${input("a")}</p>`,
      () =>
        new Form("form").add(
          new WebMarkupContainer("box", new CompoundPropertyModel(async () => later(data))).add(
            new TextField("a").setRequired(true).setLabel(async () => later("Town")),
          ),
        ),
      { rebuildPages },
    );
    await form.setValue("box:a", "").submit();
    expect(errors()).toEqual(["Please fill in “Town”."]);
    await form.setValue("box:a", "new").submit();
    expect(data.a).toBe("new");
  });

  describe("rows", () => {
    async function startRows(rows, events = []) {
      const row = (item) =>
        item.add(
          new NumberTextField("n", new PropertyModel(item.model, "n")),
          new CheckBox("ok", new PropertyModel(item.model, "ok")),
          new Button("drop", () => events.push(`drop ${item.modelObject.id}`)),
        );
      return start(
        `<p wicket:id="rows">${input("n")}${input("ok", "checkbox")}${input("drop", "submit")}</p>`,
        () =>
          new Form("form", () => events.push("save")).add(new ListView("rows", () => rows, row).setKey(({ id }) => id)),
        { rebuildPages },
      );
    }

    test("keep their input and their messages when they are made anew", async () => {
      const rows = [
        { id: "a", n: 1 },
        { id: "b", n: 2 },
      ];
      const { form, shown, errors } = await startRows(rows);
      form.setValue("rows:b:n", "two");
      rows.reverse();
      await form.submit();
      expect([shown("rows:a:n"), shown("rows:b:n"), errors()]).toEqual(["1", "two", ["“n” needs a number."]]);
    });

    test("that the visitor never saw are not emptied", async () => {
      const rows = [{ id: "a", n: 1, ok: false }];
      const { tester, action, post, shown } = await startRows(rows);
      const seen = action();
      rows.push({ id: "b", n: 2, ok: true });
      await tester.reload();
      await post("rows:a:n=5", seen);
      expect(rows).toEqual([
        { id: "a", n: 1, ok: false },
        { id: "b", n: 2, ok: true },
      ]);
      expect(tester.document).toMatch(STALE);
      expect([shown("rows:a:n"), tester.getTag("form:rows:b:ok").getAttribute("checked")]).toEqual(["5", "checked"]);
      await tester.newFormTester("form").submit();
      expect(rows[0].n).toBe(5);
    });

    test("that are gone do not leave their button's press to the form", async () => {
      const [rows, events] = [
        [
          { id: "a", n: 1 },
          { id: "b", n: 2 },
        ],
        [],
      ];
      const { tester, action, post } = await startRows(rows, events);
      const seen = action();
      rows.pop();
      await tester.reload();
      await post("rows:a:n=1&rows:b:n=2&rows:b:drop=", seen);
      expect(events).toEqual([]);
      expect(tester.document).toMatch(STALE);
    });
  });
});

test("opening the address of a form changes nothing", async () => {
  const a = Model.of("kept");
  const { tester, action } = await start(input("a"), () => new Form("form").add(new TextField("a", a)));
  await tester.executeUrl(action());
  expect(a.getObject()).toBe("kept");
});

test("errors of a submit whose answer was never shown do not block the next", async () => {
  const a = Model.of(null);
  const { app, tester, action, post } = await start(input("a"), () =>
    new Form("form").add(new TextField("a", a).setRequired(true)),
  );
  const cookie = [...tester.cookies].map((pair) => pair.join("=")).join("; ");
  const url = new URL(action(), "http://localhost");
  const first = await app.fetch(
    new Request(url, { method: "POST", body: new URLSearchParams("a="), headers: { cookie } }),
  );
  url.searchParams.set("w:page", new URL(first.headers.get("location"), url).searchParams.get("w:page"));
  await post("a=x", url.href);
  expect(a.getObject()).toBe("x");
});

test("a button that is disabled or hidden cannot be pressed", async () => {
  const events = [];
  const note = () => events.push("ran");
  const { post, action } = await start(input("a", "submit") + input("b", "submit"), () =>
    new Form("form", note).add(new Button("a", note).setEnabled(false), new Button("b", note).setVisible(false)),
  );
  const url = action();
  expect([(await post("a=", url)).status, (await post("b=", url)).status, events]).toEqual([403, 403, []]);
});

test("a value that a handler sets replaces what was typed", async () => {
  const { form, shown } = await start(input("a") + input("fill", "submit"), () => {
    const a = new TextField("a", "old");
    return new Form("form").add(a, new Button("fill", () => a.setModelObject("set")).setDefaultFormProcessing(false));
  });
  await form.setValue("a", "typed").submit("fill");
  expect(shown("a")).toBe("set");
});

test.each(["post", "get"])("a stateless form with the method %s needs no session", async (method) => {
  const found = [];
  const { form, tester, errors, shown } = await start(
    input("n"),
    () => {
      const n = new NumberTextField("n", Model.of(null));
      return new StatelessForm("form", () => found.push(n.modelObject)).add(n);
    },
    { attributes: `method="${method}"` },
  );
  await form.setValue("n", "x").submit();
  expect([errors().length, shown("n")]).toEqual([1, "x"]);
  await form.setValue("n", 2).submit();
  await form.setValue("n", 3).submit();
  expect([found, tester.cookies.size]).toEqual([[2, 3], 0]);
  expect(new URL(tester.url, "http://localhost").searchParams.getAll("n")).toEqual(method === "get" ? ["3"] : []);
});

test("a link outside a form submits it", async () => {
  const [a, events] = [Model.of(null), []];
  const { form, tester } = await start(
    input("a"),
    () => {
      const form = new Form("form", () => events.push("form")).add(new TextField("a", a));
      return [form, new SubmitLink("save", { form, onSubmit: () => events.push("link") })];
    },
    { before: '<a wicket:id="save" href="#">Save</a>' },
  );
  await form.setValue("a", "x").submit(tester.lastRenderedPage.get("save"));
  expect([a.getObject(), events]).toEqual(["x", ["link", "form"]]);
});

test("a panel of fields is validated and stored as one value", async () => {
  class Duration extends FormComponentPanel {
    static markup = `<wicket:panel>${input("h")}${input("m")}</wicket:panel>`;
    h = new NumberTextField("h", Model.of(null), "integer");
    m = new NumberTextField("m", Model.of(null), "integer");

    onInitialize() {
      this.add(this.h, this.m);
    }

    onBeforeRender() {
      this.h.setModelObject(Math.floor(this.modelObject / 60));
      this.m.setModelObject(this.modelObject % 60);
    }

    convertInput() {
      return this.h.convertedInput * 60 + this.m.convertedInput;
    }
  }
  const minutes = Model.of(90);
  const { form, shown, errors } = await start('<p wicket:id="time"></p>', () =>
    new Form("form").add(new Duration("time", minutes).add((total) => total <= 180 || "Too long")),
  );
  await form.setValue("time:m", "x").submit();
  expect([errors().length, shown("time:m")]).toEqual([1, "x"]);
  await form.setValue("time:m", 130).submit();
  expect([errors(), minutes.getObject()]).toEqual([["Too long"], 90]);
  await form.setValue("time:m", 70).submit();
  expect([minutes.getObject(), shown("time:h"), shown("time:m")]).toEqual([130, "2", "10"]);
});

test("a control cannot hide a member of its form from scripts", async () => {
  const { tester } = await start(input("submit", "submit") + input("name"), () =>
    new Form("form").add(new Button("submit"), new TextField("name")),
  );
  expect(["submit", "name"].map((id) => tester.getTag(`form:${id}`).getAttribute("name"))).toEqual([
    "p::submit",
    "name",
  ]);
});

test("a form renders without a request", async () => {
  const components = [new Form("f").add(new TextField("a", "x"))];
  expect(await renderMarkup('<form wicket:id="f" id="f"><input wicket:id="a"></form>', { components })).toBe(
    '<form id="f" method="post"><input value="x" name="a"></form>',
  );
});

test.each(["a\\", 'a"b', "%22", "a:b", "海 &=", "%5C"])(
  "a row with the key %s is found in a multipart body",
  async (key) => {
    const value = Model.of(null);
    const rows = () => new ListView("rows", [key], (item) => item.add(new TextField("a", value))).setKey(String);
    const { tester, form } = await start(`<p wicket:id="rows">${input("a")}</p>`, () =>
      new StatelessForm("form").setMultiPart(true).add(rows()),
    );
    await form.setValue(tester.getComponentFromLastRenderedPage(TextField), "x").submit();
    expect(value.getObject()).toBe("x");
  },
);

test("a stateless form says at once that its rows need keys", async () => {
  const build = () => new StatelessForm("form").add(new ListView("rows", [1], (item) => item.add(new TextField("a"))));
  await expect(start(`<p wicket:id="rows">${input("a")}</p>`, build)).rejects.toThrow("setKey");
});
