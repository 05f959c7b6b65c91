import { describe, expect, test } from "vitest";
import {
  Check,
  CheckBoxMultipleChoice,
  CheckGroup,
  DropDownChoice,
  Form,
  FormComponentUpdatingBehavior,
  Label,
  ListMultipleChoice,
  ListView,
  Model,
  Radio,
  RadioChoice,
  RadioGroup,
  Select,
  SelectOption,
  StatelessForm,
  TextField,
} from "wicket-footnotes";
import { input, later, start } from "./stage.js";

const GRAINS = ["rye", "oats", "spelt"];
const SELECT = '<select wicket:id="a"></select>';
const BLOCK = '<p wicket:id="a"></p>';
const disabled = (grain) => grain === "spelt";

const listed = (Choice) => (model) => new Choice("a", model, async () => later(GRAINS), { disabled });
const grouped = (Group, Option) => (model) =>
  new Group("a", model).add(
    new ListView("rows", GRAINS, (item) =>
      item.add(new Option("o", item.model).setEnabled(!disabled(item.modelObject))),
    ).setKey(String),
  );
const inputs = (type) => `<div wicket:id="a"><p wicket:id="rows">${input("o", type)}</p></div>`;
const options = (more) =>
  `<select wicket:id="a" ${more}><optgroup label="Grains"><wicket:container wicket:id="rows"><option wicket:id="o">x</option></wicket:container></optgroup></select>`;

describe.each([
  ["DropDownChoice", SELECT, listed(DropDownChoice), "2", false],
  ["RadioChoice", BLOCK, listed(RadioChoice), "2", false],
  ["RadioGroup", inputs("radio"), grouped(RadioGroup, Radio), "rows:spelt:o", false],
  ["Select", options(""), grouped(Select, SelectOption), "rows:spelt:o", false],
  ["ListMultipleChoice", SELECT, listed(ListMultipleChoice), "2", true],
  ["CheckBoxMultipleChoice", BLOCK, listed(CheckBoxMultipleChoice), "2", true],
  ["CheckGroup", inputs("checkbox"), grouped(CheckGroup, Check), "rows:spelt:o", true],
  ["Select with multiple", options("multiple"), grouped(Select, SelectOption), "rows:spelt:o", true],
])("%s", (_name, markup, create, disabledId, isMultiple) => {
  const as = (grain) => (isMultiple ? [grain] : grain);
  const open = async (initial, options) => {
    const value = Model.of(as(initial));
    const build = () => new Form("form").add(create(value), new TextField("b", "x").setRequired(true));
    return { value, ...(await start(markup + input("b"), build, options)) };
  };

  test.each([false, true])(
    "keeps a selection through an error, and then stores it (rebuilt: %s)",
    async (rebuildPages) => {
      const { form, value } = await open("rye", { rebuildPages });
      await form.select("a", "oats").setValue("b", "").submit();
      expect(value.getObject()).toEqual(as("rye"));
      await form.setValue("b", "y").submit();
      expect(value.getObject()).toEqual(as("oats"));
      await form.submit();
      expect(value.getObject()).toEqual(as("oats"));
    },
  );

  test.each(["7", "-1", "__proto__", disabledId])("refuses %s, which was not offered", async (id) => {
    const { post, value, errors } = await open("rye");
    await post({ a: id, b: "x" });
    expect([value.getObject(), errors()]).toEqual([as("rye"), ["Please pick one of the options offered for “a”."]]);
  });

  test("keeps a selected option that is disabled, which browsers do not post", async () => {
    const { form, value } = await open("spelt");
    await form.submit();
    expect(value.getObject()).toEqual(as("spelt"));
  });

  if (!isMultiple) return;
  test("stores several in their order, or none", async () => {
    const { form, value } = await open("rye");
    await form.select("a", "oats", "rye").submit();
    expect(value.getObject()).toEqual(["rye", "oats"]);
    await form.select("a").submit();
    expect(value.getObject()).toEqual([]);
  });
});

describe.each([
  ["a live page", Form, false],
  ["a rebuilt page", Form, true],
  ["a stateless page", StatelessForm, false],
])("when the list has changed, on %s", (_name, FormClass, rebuildPages) => {
  async function chooseOatsWhileListChanges(renderer) {
    const [grains, value] = [[...GRAINS], Model.of(null)];
    const build = () => new FormClass("form").add(new DropDownChoice("a", value, () => grains, renderer));
    const stage = await start(SELECT, build, { rebuildPages });
    stage.form.select("a", "oats");
    grains.shift();
    await stage.form.submit();
    return { value, ...stage };
  }

  test("a position is refused, and nothing else is preselected", async () => {
    const { value, errors, form } = await chooseOatsWhileListChanges();
    expect([value.getObject(), errors()]).toEqual([null, ["The options for “a” have changed. Please pick again."]]);
    await form.submit();
    expect(value.getObject()).toBe(null);
    await form.select("a", "oats").submit();
    expect(value.getObject()).toBe("oats");
  });

  test("an id still finds its choice", async () => {
    expect((await chooseOatsWhileListChanges({ id: String })).value.getObject()).toBe("oats");
  });
});

test("a position from a tab that is older than the list is refused", async () => {
  const [grains, value] = [[...GRAINS], Model.of(null)];
  const { tester, action, post } = await start(SELECT, () =>
    new Form("form").add(new DropDownChoice("a", value, () => grains)),
  );
  const seen = action();
  grains.shift();
  await tester.reload();
  await post("a=1", seen);
  expect(value.getObject()).toBe(null);
});

test("options are grouped and escaped, and a copy of a choice selects it", async () => {
  const teas = [{ name: "A&B", kind: "<x>" }, { name: "C", kind: "<x>" }, { name: "D" }];
  const renderer = { label: (tea) => tea.name, group: (tea) => tea.kind };
  const { tester } = await start(SELECT, () =>
    new Form("form").add(new DropDownChoice("a", { ...teas[1] }, teas, renderer)),
  );
  expect(tester.document.replaceAll("\n", "")).toContain(
    '<select name="a"><optgroup label="&lt;x&gt;"><option value="0">A&amp;B</option><option selected="selected" value="1">C</option></optgroup><option value="2">D</option></select>',
  );
});

test("a value that is not among the choices does not turn into the first", async () => {
  const value = Model.of("rice");
  const { form, errors } = await start(SELECT, () =>
    new Form("form").add(new DropDownChoice("a", value, GRAINS).setRequired(true)),
  );
  await form.submit();
  expect([value.getObject(), errors()]).toEqual(["rice", ["Please fill in “a”."]]);
});

test("two choices with one id are an error", async () => {
  const build = () => new Form("form").add(new DropDownChoice("a", null, GRAINS, { id: () => 1 }));
  await expect(start(SELECT, build)).rejects.toMatchObject({ code: "duplicate-id" });
});

test.each([Form, StatelessForm])(
  "without scripts, a button tells the server of a selection (%#)",
  async (FormClass) => {
    const [grain, note] = [Model.of(null), Model.of(null)];
    const { tester, form, shown } = await start(`${SELECT}${input("b")}${input("c")}<b wicket:id="echo"></b>`, () => {
      const echo = new Label("echo", "");
      return new FormClass("form").add(
        new DropDownChoice("a", grain, GRAINS).add(
          new FormComponentUpdatingBehavior(() => echo.setModelObject(grain.getObject())),
        ),
        new TextField("b", note),
        new TextField("c", note).setRequired(true),
        echo,
      );
    });
    await form
      .select("a", "oats")
      .setValue("b", "typed")
      .submit(tester.findTags(({ text, name }) => name === "button" && text === "Update")[0]);
    tester.assertLabel("form:echo", "oats");
    tester.assertNoErrorMessage();
    expect([note.getObject(), shown("b"), tester.cookies.size]).toEqual([null, "typed", FormClass === Form ? 1 : 0]);
  },
);
