import { setImmediate as tick } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import {
  CompoundPropertyModel,
  compileMarkup,
  Label,
  LoadableDetachableModel,
  Model,
  PropertyModel,
  renderMarkup,
  WebMarkupContainer,
} from "wicket-footnotes";
import { failureOf } from "../support/pages.js";

const show = (model: unknown) => renderMarkup(`<b wicket:id="a"/>`, { components: [new Label("a", model)] });
const modelError = (message: RegExp) =>
  expect.objectContaining({ code: "model", message: expect.stringMatching(message) });

test.each([
  ["a value", "x"],
  ["a function", () => "x"],
  ["an async function", async () => "x"],
  ["a model", Model.of("x")],
  ["an object with getObject", { getObject: () => "x" }],
  ["a mapped model", Model.of(async () => "X").map((text) => text.toLowerCase())],
  ["a property of a loaded model", new PropertyModel(async () => ({ a: ["x"] }), "a[0]")],
])("%s serves as a model", async (_, model) => expect(await show(model)).toBe("<b>x</b>"));

test.each([
  [0, "0"],
  [false, "false"],
  [10n, "10"],
  [null, ""],
  [undefined, ""],
])("a label shows %s as '%s'", async (value, text) => expect(await show(value)).toBe(`<b>${text}</b>`));

test("a value can be set; a function is asked each time, and cannot be", () => {
  const value = Model.of(1);
  const double = value.map((number) => number * 2);
  const asked = Model.of(() => value.getObject());
  value.setObject(2);
  expect([double.getObject(), asked.getObject()]).toEqual([4, 2]);
  for (const model of [double, asked]) expect(() => model.setObject(0)).toThrow(modelError(/read-only/));
});

test("ofList holds a copy", () => {
  const list = [1];
  Model.ofList(list).getObject().push(2);
  expect(list).toEqual([1]);
});

test("a promise, or a plain function that returns one, is an error that says what to do", async () => {
  expect(() => new Label("a", Promise.resolve("x"))).toThrow(modelError(/`async` function/));
  expect(await failureOf(show(() => Promise.resolve("x")))).toEqual(modelError(/^markup:1:1 .*Declare it `async`/));
});

describe("a property model", () => {
  const sample = () => ({
    a: { b: 1 },
    list: [{ b: 2 }],
    map: new Map([["x.y", 3]]),
    byId: new Map([[7, 4]]),
    none: null,
  });

  test.each([
    ["a.b", 1],
    ["list.0.b", 2],
    ["list[0].b", 2],
    ["map[x.y]", 3],
    ["byId[7]", 4],
  ])("reads and writes %s", (expression, value) => {
    const data = sample();
    expect(new PropertyModel(data, expression).getObject()).toBe(value);
    new PropertyModel(data, expression).setObject(9);
    expect(new PropertyModel(data, expression).getObject()).toBe(9);
    expect([data.map.size, data.byId.size]).toEqual([1, 1]);
  });

  test("reads nothing through a missing link, and cannot write through it", () => {
    const model = new PropertyModel(sample(), "none.b");
    expect(model.getObject()).toBeUndefined();
    expect(() => model.setObject(1)).toThrow(modelError(/no object to hold it/));
  });

  test.each(["__proto__.x", "a.constructor", "a[prototype]", "a..b", "a[", "a]"])("refuses %s", (expression) => {
    const model = new PropertyModel(sample(), expression);
    expect(() => model.getObject()).toThrow(modelError(/expression/));
    expect(() => model.setObject(1)).toThrow(modelError(/expression/));
  });

  test("refuses to set what is read-only, or no place in a list", () => {
    expect(() => new PropertyModel(Object.freeze({ a: 1 }), "a").setObject(2)).toThrow(modelError(/read-only/));
    expect(() => new PropertyModel(sample(), "list.length").setObject("x")).toThrow(modelError(/Use an index/));
  });
});

test("a compound model serves by id or by bind, to read and to write", async () => {
  const data = { name: "Ada", address: { town: "Bath" } };
  const model = new CompoundPropertyModel(async () => data);
  const box = new WebMarkupContainer("box", model).add(new Label("name"), new Label("a", model.bind("address.town")));
  const markup = `<p wicket:id="box"><b wicket:id="name"/><b wicket:id="a"/></p>`;
  expect(await renderMarkup(markup, { components: [box] })).toBe("<p><b>Ada</b><b>Bath</b></p>");
  await model.load();
  box.get("name")?.setModelObject("Eve");
  expect(data.name).toBe("Eve");
});

describe("a loadable model", () => {
  test.each([false, true])("loads once a render, for all who share it (async: %s)", async (isAsync) => {
    const load = vi.fn(() => (isAsync ? Promise.resolve("x") : "x"));
    const model = new LoadableDetachableModel(load);
    const markup = compileMarkup(`<b wicket:id="a"/><b wicket:id="b"/>`);
    for (const renders of [1, 2]) {
      await markup.render({ components: [new Label("a", model), new Label("b", model.map(String))] });
      expect(load).toHaveBeenCalledTimes(renders);
    }
  });

  test("gives each of two concurrent renders its own value", async () => {
    let loads = 0;
    const model = new LoadableDetachableModel(() => tick(++loads));
    expect(await Promise.all([show(model), show(model)])).toEqual(["<b>1</b>", "<b>2</b>"]);
  });

  test("is loaded before onConfigure", async () => {
    const label = new Label("a", async () => "hide");
    label.onConfigure = () => void label.setVisible(label.modelObject !== "hide");
    expect(await renderMarkup(`<b wicket:id="a"/>`, { components: [label] })).toBe("");
  });

  test("says to load it when it is read too early, and forgets on detach", async () => {
    const model = new LoadableDetachableModel(async () => "x");
    expect(() => model.getObject()).toThrow(modelError(/await model\.load\(\)/));
    await model.load();
    expect(model.getObject()).toBe("x");
    model.detach();
    expect(() => model.getObject()).toThrow(modelError(/not loaded/));
  });
});
