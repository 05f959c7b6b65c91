import { HeadTag } from "../markup/template.js";
import type { Render } from "./render.js";
import { joinOutput, Slot } from "./slot.js";

const KINDS: ReadonlySet<string> = new Set(Object.values(HeadTag));

export function isHeadTag(name: string): boolean {
  return KINDS.has(name);
}

/** Where head contributions go. */
export class HeadSlot extends Slot {
  readonly #kind: string;

  constructor(kind: string) {
    super();
    this.#kind = kind;
  }

  fill(render: Render): void {
    // As in Wicket, sections lead the head. Links and scripts are long, and could push its charset out of the
    // first 1,024 bytes, where browsers look for it.
    const leads = (): boolean =>
      render.$headSlots.some((slot) => slot.#kind === HeadTag.early) && render.head.$hasOnlySections;
    if (this.#kind === HeadTag.early ? !leads() : this.#kind === HeadTag.items && leads()) return;
    const kind = this.#kind === HeadTag.early ? HeadTag.items : this.#kind;
    const items = kind === HeadTag.end ? "" : render.head.$toMarkup(render, kind !== HeadTag.absent);
    const html = items + (kind === HeadTag.items ? "" : joinOutput(render.$pageHeads));
    this.content = kind === HeadTag.missing && html !== "" ? `<head>${html}</head>` : html;
  }
}
