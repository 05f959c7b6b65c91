import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import {
  Border,
  type Component,
  type PageClass,
  Panel,
  type StandardSettings,
  WebApplication,
  WebPage,
  WicketError,
} from "wicket-footnotes";

/** A page class with an inline template. Each instance adds the components that `children` makes. */
export function pageWith(markup: string, children: (page: WebPage) => Component[] = () => []) {
  return class Home extends WebPage {
    static override markup = markup;
    constructor() {
      super();
      this.add(...children(this));
    }
  };
}

export function panelWith(markup: string) {
  return class Box extends Panel {
    static override markup = markup;
  };
}

export function borderWith(markup: string) {
  return class Frame extends Border {
    static override markup = markup;
  };
}

export function renderPage(page: PageClass, configure: (settings: StandardSettings) => unknown = () => {}) {
  const app = new WebApplication({ homePage: page });
  configure(app.settings);
  return app.render(page);
}

/** Renders markup as the template of a class, which is stricter than `renderMarkup`. */
export function renderTemplate(
  markup: string,
  components: Component[] = [],
  configure?: (settings: StandardSettings) => unknown,
) {
  const page = pageWith(markup, () => components);
  return renderPage(page, configure);
}

export function withMessages(messages: Record<string, string>) {
  return (settings: StandardSettings) =>
    settings.stringResourceLoaders.unshift({ load: (key) => messages[key], keys: () => Object.keys(messages) });
}

export async function failureOf(rendering: Promise<unknown>): Promise<WicketError> {
  const outcome = await rendering.catch((error: unknown) => error);
  expect(outcome).toBeInstanceOf(WicketError);
  return outcome as WicketError;
}

/** A folder with these files, which is removed after the test. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), "wicket-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
