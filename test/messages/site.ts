import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { WebApplication, WebPage } from "wicket-footnotes";

/** An application over a temporary folder with these files, whose page is `Home`. */
export function siteWith(files, options = {}) {
  const root = mkdtempSync(join(tmpdir(), "messages-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  class Home extends WebPage {
    static origin = pathToFileURL(join(root, "Home.js"));
  }
  const app = new WebApplication({ homePage: Home, ...options });
  return { app, root, write, render: (locale = "en") => app.render(Home, { locale }) };
}
