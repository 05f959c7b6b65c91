import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { siteWith } from "./site.js";

const find = (name, content, key) => siteWith({ [name]: content }).app.localizer.find(key);
const xml = (entries) => `<?xml version="1.0"?>\n<properties>\n${entries}\n</properties>`;

describe("a message knows its text and place", () => {
  test.each([
    ["App.properties", "# \\users\r\n\r\nx=1\\\r\n  2\r\n  a.b = \\u00\\\r\n  e9", "é", 5, 3],
    ["App.utf8.properties", "a.b=old\na.b=海", "海", 2, 1],
    [
      "App.properties.xml",
      xml(' <entry key="a&#46;b">&lt;<!-- - --><![CDATA[<b>&amp;]]>&#xE9;</entry>'),
      "<<b>&amp;é",
      3,
      2,
    ],
    ["App.json", '{\n  "x": {},\n  "a": { "b": "\\"\\u00e9\\n" }\n}', '"é\n', 3, 10],
  ])("%s", (name, content, text, line, column) => {
    const message = find(name, content, "a.b");
    expect(message.text).toBe(text);
    expect(message.location).toMatchObject({ file: expect.stringContaining(name), line, column });
  });
});

test("JSON keys that are special in JavaScript are ordinary", () => {
  expect(find("App.json", '{"__proto__": {"polluted": "yes"}}', "__proto__.polluted").text).toBe("yes");
  expect({}.polluted).toBeUndefined();
});

describe("a malformed bundle names the place and the cause", () => {
  test.each([
    ["App.properties", "a=1\nb=C:\\users", 2, 5, "four hex digits"],
    ["App.properties", "a=\\\n  # \\u12", 2, 5, "four hex digits"],
    ["App.properties.xml", xml('<entry key="a">1'), 3, 1, "not closed"],
    ["App.properties.xml", xml("<entry>1</entry>"), 3, 1, "no key"],
    ["App.properties.xml", xml("<entry key=a>1</entry>"), 3, 7, "quotes"],
    ["App.properties.xml", xml('<entry key="a"><b>1</b></entry>'), 3, 16, "CDATA"],
    ["App.properties.xml", xml('<entry key="a">1&nbsp;</entry>'), 3, 17, "entity"],
    ["App.properties.xml", xml('<entyr key="a"/>'), 3, 1, "<entry>"],
    ["App.properties.xml", `${xml("")}<entry key="a"/>`, 4, 14, "follow"],
    ["App.json", '{\n"a": "1",\n}', 3, 1, "trailing commas"],
    ["App.json", '{"a": "1" "b": "2"}', 1, 11, "comma"],
    ["App.json", '{"a": {"b": [1]}}', 1, 13, '"a.b" must be a text'],
    ["App.json", '{"a": "\\x"}', 1, 7, "escape"],
    ["App.json", '{"a": "1\n"}', 1, 7, "does not end"],
    ["App.json", "[]", 1, 1, "object"],
    ["App.json", "{}}", 1, 3, "braces"],
  ])("%s %j", (name, content, line, column, cause) => {
    const { app, root } = siteWith({ [name]: content });
    const place = { code: "properties", file: join(root, name), line, column };
    expect(() => app.localizer.find("a")).toThrow(
      expect.objectContaining({ ...place, reason: expect.stringContaining(cause) }),
    );
  });
});

describe("an XML bundle", () => {
  test("may not declare entities", () => {
    const doctype = '<!DOCTYPE properties [<!ENTITY a SYSTEM "other.txt"><!ENTITY b "&a;&a;">]>';
    expect(() => find("App.properties.xml", `${doctype}<properties/>`, "a")).toThrow(/may not declare entities/);
  });

  test("does not read its DTD", () => {
    const { app } = siteWith({
      "own.dtd": '<!ENTITY word "loaded">',
      "App.properties.xml":
        '<!DOCTYPE properties SYSTEM "own.dtd"><properties><entry key="a">&word;</entry></properties>',
    });
    expect(() => app.localizer.find("a")).toThrow(/no such entity/);
  });
});
