import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MessageTable } from "wicket-footnotes";
import { siteWith } from "./site.js";

const PAGE = { "Home.html": '<wicket:message key="a"/> <wicket:message key="b"/>' };

describe("loaders", () => {
  test("are asked in order, and are told who asks", async () => {
    const { app, render } = siteWith({ ...PAGE, "Home.properties": "a=file\nb=file" });
    const load = (key, { locale, component }) =>
      key === "a" ? `${locale} ${component.page.constructor.name}` : undefined;
    app.settings.stringResourceLoaders.unshift({ load });
    app.settings.stringResourceLoaders.push({ load: () => "last" });
    expect(await render("fr")).toBe("fr Home file");
    expect(app.localizer.getString("c")).toBe("last");
  });

  test("a table falls back from country to language to all", async () => {
    const { app, render } = siteWith(PAGE);
    const table = new MessageTable({ "de-AT": { a: "Jänner" }, de: { a: "Januar", b: "Mai" }, "": { a: "1", b: "5" } });
    app.settings.stringResourceLoaders.push(table);
    expect(await Promise.all(["de-AT", "de-CH", "fr"].map(render))).toEqual(["Jänner Mai", "Januar Mai", "1 5"]);
  });

  test("their keys are suggested", () => {
    const { app } = siteWith({});
    app.settings.stringResourceLoaders.push({ load() {}, keys: () => ["total"] });
    expect(() => app.localizer.getString("totl")).toThrow('Did you mean "total"?');
  });
});

test("variants may be of different kinds, and of one variant the first kind counts", async () => {
  const files = { "Home.properties": "a=1\nb=2", "Home.json": "not read", "Home_de.json": '{"a": "eins"}' };
  expect(await siteWith({ ...PAGE, ...files }).render("de")).toBe("eins 2");
});

describe("a changed bundle", () => {
  test("shows on the next render in development mode, as does a new, mended or deleted one", async () => {
    const { render, write, root } = siteWith({ ...PAGE, "Home.properties": "a=1\nb=2" }, { mode: "development" });
    expect(await render("de")).toBe("1 2");
    write("Home.properties", "a=one\nb=two");
    expect(await render("de")).toBe("one two");
    write("Home_de.json", '{"a": "eins"');
    await expect(render("de")).rejects.toMatchObject({ code: "properties" });
    write("Home_de.json", '{"a": "eins"}');
    expect(await render("de")).toBe("eins two");
    rmSync(join(root, "Home_de.json"));
    expect(await render("de")).toBe("one two");
  });

  test("is not read again in deployment mode", async () => {
    const { render, write } = siteWith({ ...PAGE, "Home.properties": "a=1\nb=2" });
    await render();
    write("Home.properties", "a=one\nb=two");
    expect(await render()).toBe("1 2");
  });
});
