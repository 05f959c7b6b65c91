import { posix } from "node:path";
import { assetsFor } from "../../../behaviors/footnote/display.js";
import { DISPLAYS, footnoteSettingsOf } from "../../../behaviors/footnote/settings.js";
import {
  escapeHtml,
  HeaderItem,
  joinOutput,
  type Render,
  type RenderListener,
  type TextResourceReference,
} from "../../../src/index.js";
import { relativeUrl } from "./links.js";

const FOLDER = "wicket-footnotes";
const HAS_NOTES = /class="footnote(s|-ref|-text)[" ]/;

/** Gives each page with notes the style sheet and script of its displays: in the page, or as links to files. */
export class FootnoteAssets implements RenderListener {
  /** The texts of the files that pages have linked to, by their path from the root. */
  readonly files = new Map<string, string>();
  readonly #placement: "inline" | "linked";

  constructor(placement: "inline" | "linked") {
    this.#placement = placement;
  }

  onFinish({ parts, head, application, settings, page }: Render): void {
    const html = joinOutput(parts[0]?.output ?? "");
    if (!HAS_NOTES.test(html)) return;
    const displays = DISPLAYS.filter((name) => name === "list" || html.includes(`data-footnote-display="${name}"`));
    const folder = posix.dirname(application.pathOf(page.$class));
    const hasLinks = footnoteSettingsOf(settings).mode !== "plain";
    for (const asset of assetsFor(new Set(displays)).filter(({ name }) => hasLinks || name.endsWith(".css"))) {
      head.render(new ReadyHeaderItem(this.#placement === "inline" ? inline(asset) : this.#link(asset, folder)));
    }
  }

  #link({ name, text }: TextResourceReference, folder: string): string {
    const path = posix.join(FOLDER, posix.basename(name));
    this.files.set(path, text);
    const url = escapeHtml(relativeUrl(folder, path));
    return name.endsWith(".css") ? `<link rel="stylesheet" href="${url}">` : `<script defer src="${url}"></script>`;
  }
}

/** Of inline scripts, only a module waits for the document. */
function inline({ name, text }: TextResourceReference): string {
  return name.endsWith(".css") ? `<style>${text}</style>` : `<script type="module">${text}</script>`;
}

class ReadyHeaderItem extends HeaderItem {
  constructor(private readonly markup: string) {
    super();
  }

  get key(): string {
    return this.markup;
  }

  toMarkup(): string {
    return this.markup;
  }
}
