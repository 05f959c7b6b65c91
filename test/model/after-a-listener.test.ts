import { describe, expect, test } from "vitest";
import {
  AjaxLink,
  CompoundPropertyModel,
  FootnoteBehavior,
  Label,
  ListView,
  LoadableDetachableModel,
  Model,
  StatelessForm,
  TextField,
  WebMarkupContainer,
} from "wicket-footnotes";
import { WicketTester } from "wicket-footnotes/testing";
import { pageWith } from "../support/pages.js";

async function start(markup, children, options = {}) {
  const tester = new WicketTester(undefined, options);
  await tester.startPage(pageWith(markup, children));
  return tester;
}

describe.each([false, true])("an update (pages rebuilt: %s)", (rebuildPages) => {
  test("shows an async list without the row that its own link removed", async () => {
    let teas = ["a", "b", "c"];
    const markup = '<p wicket:id="box"><b wicket:id="rows"><i wicket:id="name"></i><a wicket:id="drop"></a></b></p>';
    const tester = await start(
      markup,
      () => {
        const box = new WebMarkupContainer("box").setOutputMarkupId(true);
        const addRow = (row) => {
          const drop = (target) => {
            teas = teas.filter((tea) => tea !== row.modelObject);
            target.add(box);
          };
          row.add(new Label("name", row.modelObject), new AjaxLink("drop", drop));
        };
        return [box.add(new ListView("rows", async () => teas, addRow).setKey(String))];
      },
      { rebuildPages },
    );
    await tester.clickLink("box:rows:a:drop");
    expect(tester.getTag("box").text).toBe("bc");
  });

  test.each([
    ["an async function", (read) => async () => read()],
    ["a loadable model", (read) => new LoadableDetachableModel(read)],
    ["an async loadable model", (read) => new LoadableDetachableModel(async () => read())],
  ])("shows what the listener changed through %s elsewhere on the page", async (_, modelOf) => {
    let count = 0;
    const children = () => {
      const box = new WebMarkupContainer("box", new CompoundPropertyModel(modelOf(() => ({ count }))));
      const label = new Label("count").add(new FootnoteBehavior({ text: modelOf(() => `Note ${count}`) }));
      const more = (target) => {
        count++;
        target.add(label);
      };
      return [box.add(label.setOutputMarkupId(true)), new AjaxLink("more", more)];
    };
    const markup = '<p wicket:id="box"><i wicket:id="count"></i></p><a wicket:id="more"></a>';
    const tester = await start(markup, children, { rebuildPages });
    await tester.clickLink("more");
    tester.assertLabel("box:count", "1");
    expect(tester.footnotes.map(({ text }) => text)).toEqual(["Note 1"]);
  });

  test("loads a loadable model around its listener once, and keeps a value that the listener set", async () => {
    let loads = 0;
    const children = () => {
      const label = new Label("text", async () => "loaded");
      const box = new WebMarkupContainer("box", new LoadableDetachableModel(async () => ++loads));
      const set = (target) => target.add(box) && label.model.setObject("set");
      return [box.setOutputMarkupId(true).add(label, new AjaxLink("set", set))];
    };
    const markup = '<p wicket:id="box"><i wicket:id="text"></i><a wicket:id="set"></a></p>';
    const tester = await start(markup, children, { rebuildPages });
    loads = 0;
    await tester.clickLink("box:set");
    tester.assertLabel("box:text", "set");
    expect(loads).toBe(1);
  });
});

test("a stateless search shows the results for what was typed, and keeps the loaded object that its form filled", async () => {
  const markup = `<form wicket:id="form"><input wicket:id="query"><input wicket:id="name"></form>
    <i wicket:id="function"></i><i wicket:id="loadable"></i><i wicket:id="filled"></i>`;
  const tester = await start(markup, () => {
    const query = Model.of("old");
    const draft = new CompoundPropertyModel(new LoadableDetachableModel(() => ({ name: "" })));
    return [
      new StatelessForm("form", draft).add(new TextField("query", query), new TextField("name")),
      new Label("function", async () => query.getObject()),
      new Label("loadable", new LoadableDetachableModel(() => query.getObject())),
      new Label("filled", draft.bind("name")),
    ];
  });
  await tester.newFormTester("form").setValue("query", "new").setValue("name", "Ada").submit();
  expect(["function", "loadable", "filled"].map((id) => tester.getTag(id).text)).toEqual(["new", "new", "Ada"]);
});

test("without a listener, what a constructor began to load is loaded once", async () => {
  let loads = 0;
  await start('<i wicket:id="a"></i>', () => {
    const model = Model.of(async () => ++loads);
    void model.load();
    return [new Label("a", model)];
  });
  expect(loads).toBe(1);
});
