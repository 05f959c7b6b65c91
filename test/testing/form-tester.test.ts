import { expect, test } from "vitest";
import {
  Button,
  DateTextField,
  DropDownChoice,
  Form,
  Model,
  NumberTextField,
  RadioChoice,
  TextArea,
  TextField,
} from "wicket-footnotes";
import { input, start } from "../form/stage.js";

const TEAS = [{ name: "Assam" }, { name: "Sencha" }];
const label = (tea) => tea.name;

test("it types values in the visitor's locale, and selects by object or by text", async () => {
  const fields = [
    new NumberTextField("n", Model.of(null)),
    new DateTextField("d", Model.of(null)),
    new TextArea("t", Model.of(null)),
    new DropDownChoice("a", Model.of(null), TEAS, { label }),
    new RadioChoice("b", Model.of(null), TEAS, { label }),
  ];
  const markup = `${input("n")}${input("d")}<textarea wicket:id="t"></textarea><select wicket:id="a"></select><p wicket:id="b"></p>`;
  const { form, shown } = await start(markup, () => new Form("form").add(...fields), { locale: "de" });
  const [n, d, t, a, b] = fields;
  await form
    .setValue(n, 1.5)
    .setValue(d, new Date("2031-03-01"))
    .setValue(t, "<a>&amp;\nb")
    .select(a, TEAS[1])
    .select(b, "Assam")
    .submit();
  expect(fields.map(({ modelObject }) => modelObject)).toEqual([
    1.5,
    new Date("2031-03-01"),
    "<a>&amp;\nb",
    TEAS[1],
    TEAS[0],
  ]);
  expect(shown("n")).toBe("1,5");
});

test("it refuses what a visitor could not do", async () => {
  const { form } = await start(
    `${input("off")}${input("gone")}<select wicket:id="tea"></select>${input("go", "submit")}`,
    () =>
      new Form("form").add(
        new TextField("off").setEnabled(false),
        new TextField("gone").setVisible(false),
        new DropDownChoice("tea", null, TEAS, { label }),
        new Button("go").setEnabled(false),
      ),
  );
  expect(() => form.setValue("off", "x")).toThrow("is disabled");
  expect(() => form.setValue("gone", "x")).toThrow("should be visible");
  expect(() => form.setValue("tea", "0")).toThrow("Use select");
  expect(() => form.select("tea", "Asam")).toThrow('Did you mean "Assam"?');
  expect(() => form.select("tea", "Assam", "Sencha")).toThrow("only one");
  await expect(form.submit("go")).rejects.toThrow("disabled");
});
