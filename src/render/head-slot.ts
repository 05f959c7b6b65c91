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
    const kind = this.#kind;
    const items = kind === HeadTag.end ? "" : render.head.$toMarkup(render, kind !== HeadTag.absent);
    const html = items + (kind === HeadTag.items ? "" : joinOutput(render.$pageHeads));
    this.content = kind === HeadTag.missing && html !== "" ? `<head>${html}</head>` : html;
  }
}
