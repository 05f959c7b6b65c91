import { afterEach, describe, expect, test, vi } from "vitest";
import { Label, renderMarkup, WebApplication } from "wicket-footnotes";

const fresh = () => new WebApplication({}).settings.converters;
const converters = fresh();
const read = (type, text, locale) => converters.get(type).convertToObject(text, locale);
const show = (value, locale) => converters.toText(value, { locale });
const conversion = expect.objectContaining({ name: "WicketError", code: "conversion" });

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const LOCALES = Intl.DateTimeFormat.supportedLocalesOf([
  ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)),
  ..."en-GB en-IN en-ZA de-CH de-AT fr-CH fr-CA pt-PT es-MX ar-EG ar-MA ar-SA zh-TW haw ckb ja-u-ca-japanese".split(
    " ",
  ),
]);

afterEach(() => vi.unstubAllEnvs());

describe("numbers", () => {
  test.each([
    [1234567, "de", "1234567"],
    [1e21, "en", "1000000000000000000000"],
    [10n ** 20n, "de", "100000000000000000000"],
    [1234.5, "es", "1.234,5"],
    [0.0625, "en", "0.062"],
    [0.1875, "en", "0.188"],
    [1.0015, "en", "1.002"],
    [1.0035, "en", "1.004"],
    [1.0055, "en", "1.006"],
    [2.0005, "en", "2.001"],
  ])("%s is shown in %s as %s", (value, locale, text) => expect(show(value, locale)).toBe(text));

  test.each([
    ["integer", " -42\u00a0", "en", -42],
    ["integer", "−1 234 567", "en", -1234567],
    ["integer", "1.500", "de", 1500],
    ["integer", "12,34,567", "en-IN", 1234567],
    ["integer", "１，２３４", "ja", 1234],
    ["integer", "१२३", "en", 123],
    ["integer", "12.0", "en", 12],
    ["integer", "-0", "en", 0],
    ["integer", "9007199254740991", "en", 2 ** 53 - 1],
    ["bigint", "9.007.199.254.740.993", "de", 2n ** 53n + 1n],
    ["decimal", "1\u202f234,50", "fr", 1234.5],
    ["decimal", "1'234.5", "de-CH", 1234.5],
    ["decimal", "١٬٢٣٤٫٥", "ar-EG", 1234.5],
    ["decimal", ",5", "de", 0.5],
    ["decimal", "1.5e3", "en", 1500],
    ["boolean", " Yes", "en", true],
    ["boolean", "off", "en", false],
  ])("%s %j in %s is read", (type, text, locale, value) => expect(read(type, text, locale)).toBe(value));

  test.each([
    ["decimal", "de", ["1.5", "0.125", "1.23,4", "1,2,3", "1.234 567", "1234.567", ",", "", "-", "1,5 kg", "5²", "½"]],
    ["decimal", "en", ["1,5", "1 5", "1e999", "1e-999", "9007199254740993", "NaN", "Infinity", "0x10", "--1", "1-"]],
    ["decimal", "fr", ["1.500"]],
    ["integer", "en", ["1.5", "12.000", "9007199254740992", "1e3", "12,34,567", "9".repeat(400)]],
    ["bigint", "en", ["1.5", ""]],
    ["boolean", "en", ["maybe", ""]],
  ])("what is doubtful as a %s in %s is refused", (type, locale, texts) => {
    for (const text of texts) expect(() => read(type, text, locale), text).toThrow(conversion);
  });

  test("what is shown is read back in every language", () => {
    expect(LOCALES.length).toBeGreaterThan(100);
    for (const locale of LOCALES)
      for (const value of [-1234567.125, 0.5, 1234.5]) expect(read("decimal", show(value, locale), locale)).toBe(value);
  });
});

describe("dates", () => {
  const MARCH_FIRST = new Date("2031-03-01");

  test.each([
    ["en", "3/1/2031"],
    ["en-GB", "01/03/2031"],
    ["de", "01.03.2031"],
    ["ja", "2031/03/01"],
  ])("%s shows %s", (locale, text) => expect(show(MARCH_FIRST, locale)).toBe(text));

  test.each([
    ["de", "1. 3. 2031"],
    ["de", "2031-03-01"],
    ["en", "3-1-2031"],
    ["en", "2031/3/1"],
    ["ja", "２０３１年３月１日"],
    ["ar-EG", "١\u200f/٣\u200f/٢٠٣١"],
  ])("%s reads %s", (locale, text) => expect(read("date", text, locale)).toEqual(MARCH_FIRST));

  test.each([
    ["de", "30.02.2031"],
    ["de", "29.02.2100"],
    ["de", "1.3.31"],
    ["de", "1.3."],
    ["de", "1.3.2031 12:00"],
    ["de", "2031-13-01"],
    ["en", "13/1/2031"],
    ["en", "3x1x2031"],
    ["ja", "31/03/01"],
    ["th", "1/3/2574"],
    ["fa", "1409/12/10"],
  ])("%s refuses %s", (locale, text) => expect(() => read("date", text, locale)).toThrow(conversion));

  test("what is shown is read back in every language", () => {
    const dates = ["2031-03-01", "1999-12-31", "0033-04-05", "2574-01-02", "+012000-01-02"].map((day) => new Date(day));
    for (const locale of LOCALES)
      for (const date of dates) expect(read("date", show(date, locale), locale), locale).toEqual(date);
  });

  test.each(["America/Los_Angeles", "Pacific/Auckland"])("a day does not shift in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    expect(MARCH_FIRST.getTimezoneOffset()).not.toBe(0);
    for (const date of [MARCH_FIRST, new Date(2031, 2, 1), new Date(2031, 2, 1, 23, 59)])
      expect(show(date, "de")).toBe("01.03.2031");
  });

  test("an invalid date is an error", () => expect(() => show(new Date(Number.NaN), "en")).toThrow(conversion));
});

describe("the locator", () => {
  class Money {}
  class Price extends Money {}

  test("picks by class and base class, and keeps applications apart", () => {
    const money = { convertToString: (_value, locale) => `money in ${locale}` };
    const own = fresh().set(Money, money).set("integer", money).set(Date, money);
    for (const value of [new Price(), 3, new Date()]) expect(own.toText(value, { locale: "de" })).toBe("money in de");
    expect([own.get(Price), own.get("date")]).toEqual([money, money]);
    expect([fresh().get(Price), show(3, "de")]).toEqual([undefined, "3"]);
  });

  test("does not ask for the locale of a whole number", () => {
    const context = {
      get locale() {
        throw new Error("asked");
      },
    };
    expect(converters.toText(7, context)).toBe("7");
  });

  test("serves labels, unless they have their own converter", async () => {
    const own = new Label("b", 0.5).setConverter({ convertToString: (value) => `${value * 100} %` });
    const options = { locale: "de", components: [new Label("a", new Date("2031-03-01")), own] };
    expect(await renderMarkup('<i wicket:id="a"></i><b wicket:id="b"></b>', options)).toBe(
      "<i>01.03.2031</i><b>50 %</b>",
    );
  });
});
