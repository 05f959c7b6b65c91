import { expect, test } from "vitest";
import {
  DateTextField,
  EmailAddressValidator,
  EmailTextField,
  EqualInputValidator,
  Form,
  Model,
  NumberTextField,
  PasswordTextField,
  PatternValidator,
  RangeValidator,
  StringValidator,
  TextField,
  UrlTextField,
  UrlValidator,
} from "wicket-footnotes";
import { z } from "zod";
import { DEFAULT_TEXTS } from "../../src/form/default-texts.js";
import { input, later, start } from "./stage.js";

async function errorsFor(create, text, options) {
  const { form, errors } = await start(input("a"), () => new Form("form").add(create(Model.of(null))), options);
  await form.setValue("a", text).submit();
  return errors();
}

const textWith = (validator) => (model) => new TextField("a", model).add(validator);

test.each([
  [() => undefined, []],
  [() => true, []],
  [() => false, ["Please check “a”."]],
  [async (text) => later(`${text} is taken`), ["${label} is taken"]],
  [() => ({ key: "Taken", variables: { by: "Bo" } }), ["Bo has ${label}"]],
  [() => ({ key: "Unknown", defaultValue: "Not for ${name}" }), ["Not for a"]],
  [z.string().min(3), []],
  [z.string().max(3, "Too long"), ["Too long"]],
  [z.string().refine(async () => later(false), "Taken"), ["Taken"]],
])("a function or a schema gives the verdict (%#)", async (validator, errors) => {
  expect(await errorsFor(textWith(validator), "${label}", { messages: { Taken: "${by} has ${input}" } })).toEqual(
    errors,
  );
});

test("a schema sees the converted value, and no validator sees an empty field", async () => {
  const create = (model) => new NumberTextField("a", model).add(z.number().int("Whole"));
  expect([await errorsFor(create, "2"), await errorsFor(create, "2.5"), await errorsFor(create, "")]).toEqual([
    [],
    ["Whole"],
    [],
  ]);
});

test("a key that no bundle has is an error", async () => {
  await expect(
    errorsFor(
      textWith(() => ({ key: "Unknown" })),
      "x",
    ),
  ).rejects.toMatchObject({ code: "missing-resource" });
});

test("bounds are shown in the visitor's locale", async () => {
  const number = (model) => new NumberTextField("a", model).add(new RangeValidator({ minimum: 1.5 }));
  const date = (model) => new DateTextField("a", model).add(new RangeValidator({ maximum: new Date("2031-03-01") }));
  expect(await errorsFor(number, "1", { locale: "de" })).toEqual(["„a“ darf nicht unter 1,5 liegen."]);
  expect(await errorsFor(date, "2.3.2031", { locale: "de" })).toEqual(["„a“ darf nicht nach dem 01.03.2031 liegen."]);
});

test("the e-mail and URL fields validate", async () => {
  expect(await errorsFor((model) => new EmailTextField("a", model), "ida")).toEqual([
    expect.stringContaining("e-mail"),
  ]);
  expect(await errorsFor((model) => new UrlTextField("a", model), "ida")).toEqual([
    expect.stringContaining("web address"),
  ]);
});

test.each([
  [
    new EmailAddressValidator(),
    ["a+b@example.org", "o'neil@a.b.example", "åsa@exämple.se", "a@example.xn--p1ai"],
    ["a@b", "a..b@example.org", "a@b@example.org", "a@-b.org", "a@example.org\nb", "a@1.2.3.4"],
  ],
  [
    new UrlValidator(),
    ["https://example.org", "HTTP://example.org:80/ä?b#c"],
    [
      "example.org",
      "javascript://%0Aalert(1)",
      "http:example.org",
      "http:///x",
      "http://a b",
      "http://[",
      "ftp://example.org",
    ],
  ],
  [new PatternValidator(/a|ab/gim), ["a", "AB", "ab"], ["abc", "a\nab", "ca"]],
  [new PatternValidator("\\p{L}+"), ["Åsa"], ["p{L}"]],
])("a validator tells right from wrong (%#)", (validator, right, wrong) => {
  expect([...right, ...wrong].filter((text) => validator.validate(text) === undefined)).toEqual(right);
});

test("a validator that could never be right is refused where it is made", () => {
  for (const make of [
    () => new StringValidator({}),
    () => new RangeValidator({ minimum: 2, maximum: 1 }),
    () => new RangeValidator({ minimum: Number.NaN }),
    () => new PatternValidator("("),
    () => new TextField("a").add({}),
  ]) {
    expect(make).toThrow(expect.objectContaining({ code: "usage" }));
  }
});

test("two passwords are compared without being told", async () => {
  const { form, errors } = await start(
    input("a", "password") + input("b", "password"),
    () => {
      const [a, b] = ["a", "b"].map((id) => new PasswordTextField(id, Model.of(null)));
      return new Form("form").add(a, b, new EqualInputValidator(a, b));
    },
    { messages: { EqualInputValidator: "${label0} ${input0} ${label1} ${input1}" } },
  );
  await form.setValue("a", "x").setValue("b", "y").submit();
  expect(errors()).toEqual(["a ••• b •••"]);
  await form.setValue("a", "x").setValue("b", "x").submit();
  expect(errors()).toEqual([]);
});

test("a function on the form compares converted values, and keeps them from the models", async () => {
  const low = Model.of(1);
  const { form, errors } = await start(input("a") + input("b"), () => {
    const [a, b] = [new NumberTextField("a", low), new NumberTextField("b", Model.of(10))];
    return new Form("form").add(a, b, () => a.convertedInput < b.convertedInput || "Out of order");
  });
  await form.setValue("a", 11).submit();
  expect([errors(), low.getObject()]).toEqual([["Out of order"], 1]);
});

test("a general key of the application goes before a special default text", async () => {
  const create = (model) => new NumberTextField("a", model, "integer");
  expect(await errorsFor(create, "x", { messages: { IConverter: "Ours" } })).toEqual(["Ours"]);
});

test.each(["de", "es", "fr", "it", "ja", "nl", "pt-BR", "zh-CN"])(
  "%s has every default text, with the same variables",
  (locale) => {
    const variablesOf = (text) => text.match(/\$\{\w+\}/g)?.sort();
    const keys = DEFAULT_TEXTS.keys({ locale: "en" });
    expect(keys).toContain("Required");
    for (const key of keys) {
      const [own, english] = [DEFAULT_TEXTS.load(key, { locale }), DEFAULT_TEXTS.load(key, { locale: "en" })];
      expect(own).not.toBe(english);
      expect(variablesOf(own), key).toEqual(variablesOf(english));
    }
  },
);

test("a day is compared with the days of a range, and refused in words for dates", () => {
  const [noon, day] = [new Date(2031, 2, 5, 12), (text) => new Date(`2031-03-${text}`)];
  const [from, until] = [new RangeValidator({ minimum: noon }), new RangeValidator({ maximum: noon })];
  expect([from.validate(day("05")), until.validate(day("05"))]).toEqual([undefined, undefined]);
  expect(from.validate(day("04")).key).toEqual(["RangeValidator.earliest", "RangeValidator.minimum", "RangeValidator"]);
  expect(until.validate(day("06")).key[0]).toBe("RangeValidator.latest");
  expect(from.validate(new Date(noon.getTime() - 1))).toBeDefined();
});
