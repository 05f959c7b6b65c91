import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { Panel, WebApplication, WebPage } from "wicket-footnotes";
import { failureOf, folderWith } from "../support/pages.js";

function homeIn(folder: string) {
  return class Home extends WebPage {
    static override origin = pathToFileURL(join(folder, "Home.js")).href;
  };
}

test.each([
  [{}, "Home"],
  [{ locale: "de-CH" }, "Home_de"],
  [{ locale: "de_at" }, "Home_de-AT"],
  [{ locale: "zh-Hant-TW" }, "Home_zh_TW"],
  [{ locale: "de", style: "dark" }, "Home_dark"],
  [{ locale: "fr", style: "dark" }, "Home_dark_fr"],
  [{ locale: "de", style: "light" }, "Home_de"],
  [{ locale: "de", variation: "short" }, "Home_short"],
  [{ variation: "short", style: "dark" }, "Home_short_dark"],
])("%o picks %s.html", async ({ variation, ...options }, expected) => {
  const names = ["", "_de", "_de-AT", "_zh_TW", "_dark", "_dark_fr", "_short", "_short_dark"].map(
    (end) => `Home${end}`,
  );
  const Home = homeIn(folderWith(Object.fromEntries(names.map((name) => [`${name}.html`, name]))));
  Object.defineProperty(Home.prototype, "variation", { value: variation });
  expect(await new WebApplication({ homePage: Home }).render(Home, options)).toBe(expected);
});

test("a class's path is its folder under the root and its name, unless it states one", () => {
  const root = folderWith({});
  const Home = homeIn(join(root, "shop"));
  class Stated extends Home {
    static override path = "shop/Till";
  }
  class Heir extends Stated {}
  const app = new WebApplication({ root, pages: [Home, Stated, Heir] });
  expect([Home, Stated, Heir].map((type) => app.pathOf(type))).toEqual(["shop/Home", "shop/Till", "Heir"]);
  expect(() => app.mountPage("/twin", homeIn(join(root, "shop")))).toThrow(/two classes have the path "shop\/Home"/);
});

test("extra folders serve code that is compiled or bundled elsewhere", async () => {
  const root = folderWith({
    "src/Home.html": `<p wicket:id="a"/>`,
    "src/shop/Cart.html": `<wicket:panel><wicket:message key="k"/></wicket:panel>`,
    "src/shop/Cart.properties": "k=found",
  });
  class Minified extends Panel {
    static override path = "shop/Cart";
  }
  const Home = homeIn(join(root, "dist"));
  Home.prototype.onInitialize = function () {
    this.add(new Minified("a"));
  };
  const error = await failureOf(new WebApplication({ homePage: Home }).render(Home));
  expect(error.message).toContain(`Create ${join(root, "dist", "Home.html")}, or add the folder`);
  const app = new WebApplication({ homePage: Home });
  app.settings.resourceFolders = [pathToFileURL(join(root, "src"))];
  expect(await app.render(Home)).toBe("<p>found</p>");
});

test("an inline template extends one in a file", async () => {
  class Sub extends homeIn(folderWith({ "Home.html": "[<wicket:child/>]" })) {
    static override markup = "<wicket:extend>sub</wicket:extend>";
  }
  expect(await new WebApplication().render(Sub)).toBe("[sub]");
});

test.each([
  ["development", ["one", "two!", "(two!)", "deutsch", "(two!)"]],
  ["deployment", ["one", "one", "one", "one", "one"]],
] as const)("in %s mode, changes to files give %j", async (mode, expected) => {
  const folder = folderWith({ "Home.html": `<wicket:message key="k"/>`, "Home.properties": "k=one" });
  const Home = homeIn(folder);
  const app = new WebApplication({ homePage: Home, mode });
  const seen: string[] = [];
  for (const change of [
    () => {},
    () => writeFileSync(join(folder, "Home.properties"), "k=two!"),
    () => writeFileSync(join(folder, "Home.html"), `(<wicket:message key="k"/>)`),
    () => writeFileSync(join(folder, "Home_de.html"), "deutsch"),
    () => rmSync(join(folder, "Home_de.html")),
  ]) {
    change();
    seen.push(await app.render(Home, { locale: "de" }));
  }
  expect(seen).toEqual(expected);
});

test("an error names the file, and in development mode ends when that is mended", async () => {
  const folder = folderWith({ "Home.html": "<p>\r\n  <b>bold\r\n</p>" });
  const Home = homeIn(folder);
  const app = new WebApplication({ homePage: Home, mode: "development" });
  const file = join(folder, "Home.html");
  expect(await failureOf(app.render(Home))).toMatchObject({ file, line: 2, column: 3, sourceLine: "  <b>bold" });
  writeFileSync(file, "mended");
  expect(await app.render(Home)).toBe("mended");
});
