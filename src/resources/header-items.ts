import { escapeHtml } from "../html/escape.js";
import { HeaderItem } from "../render/header-response.js";
import type { Render } from "../render/render.js";
import type { ResourceReference } from "./resource-reference.js";

export interface HeaderItemOptions {
  /** Items that must stand before this one. They are added with it. */
  readonly dependencies?: readonly HeaderItem[];
}

/** An item that loads a resource, or whatever a URL names. */
abstract class LinkedHeaderItem extends HeaderItem {
  readonly #source: ResourceReference | string;
  readonly #dependencies: readonly HeaderItem[];

  constructor(source: ResourceReference | string, { dependencies = [] }: HeaderItemOptions = {}) {
    super();
    this.#source = source;
    this.#dependencies = dependencies;
  }

  get key(): string {
    return typeof this.#source === "string" ? this.#source : this.#source.key;
  }

  override get dependencies(): readonly HeaderItem[] {
    return this.#dependencies;
  }

  protected urlIn(render: Render): string {
    return escapeHtml(typeof this.#source === "string" ? this.#source : this.#source.url(render.page));
  }
}

/** A style sheet. */
export class CssHeaderItem extends LinkedHeaderItem {
  toMarkup(render: Render): string {
    return `<link rel="stylesheet" href="${this.urlIn(render)}"${nonceOf(render)}>`;
  }
}

/** A script. It is deferred: scripts run in order, once the document is parsed. */
export class JavaScriptHeaderItem extends LinkedHeaderItem {
  toMarkup(render: Render): string {
    return `<script defer src="${this.urlIn(render)}"${nonceOf(render)}></script>`;
  }
}

/** Code that runs when the document and its scripts are ready, or after the update that brought it. */
export class OnDomReadyHeaderItem extends HeaderItem {
  readonly script: string;
  readonly #dependencies: readonly HeaderItem[];

  /** Put values into the script with `toScriptLiteral`. */
  constructor(script: string, { dependencies = [] }: HeaderItemOptions = {}) {
    super();
    this.script = script;
    this.#dependencies = dependencies;
  }

  get key(): string {
    return this.script;
  }

  override get dependencies(): readonly HeaderItem[] {
    return this.#dependencies;
  }

  toMarkup(render: Render): string {
    const script = this.script.replace(/<(?=\/script|!--)/gi, "\\x3C");
    return `<script${nonceOf(render)}>addEventListener("DOMContentLoaded",()=>{${script}\n})</script>`;
  }
}

/** A value as JavaScript that stays data wherever the script stands. */
export function toScriptLiteral(value: unknown): string {
  return (JSON.stringify(value) ?? "undefined").replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function nonceOf({ cycle, settings }: Render): string {
  return cycle && settings.contentSecurityPolicy ? ` nonce="${cycle.nonce}"` : "";
}
