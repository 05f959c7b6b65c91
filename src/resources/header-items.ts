import { checkOptions, type OptionRule } from "../errors/option-rules.js";
import { WicketError } from "../errors/wicket-error.js";
import { escapeHtml } from "../html/escape.js";
import { HeaderItem } from "../render/header-response.js";
import type { Render } from "../render/render.js";
import type { ResourceReference } from "./resource-reference.js";

export interface HeaderItemOptions {
  /** Items that must stand before this one. They are added with it. */
  readonly dependencies?: readonly HeaderItem[];
}

const RULES: Record<keyof HeaderItemOptions, OptionRule> = {
  dependencies: [
    "an array of header items",
    (items) => Array.isArray(items) && items.every((item) => item instanceof HeaderItem),
  ],
};

/** An item that is told its dependencies. */
abstract class DependentHeaderItem extends HeaderItem {
  readonly #dependencies: readonly HeaderItem[];

  constructor(options: HeaderItemOptions | undefined) {
    super();
    checkOptions("a header item", options, RULES);
    this.#dependencies = options?.dependencies ?? [];
  }

  override get dependencies(): readonly HeaderItem[] {
    return this.#dependencies;
  }
}

/** An item that loads a resource, or whatever a URL names. */
abstract class LinkedHeaderItem extends DependentHeaderItem {
  readonly #source: ResourceReference | string;

  constructor(source: ResourceReference | string, options?: HeaderItemOptions) {
    super(options);
    this.#source = source;
  }

  get key(): string {
    return typeof this.#source === "string" ? this.#source : this.#source.key;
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
export class OnDomReadyHeaderItem extends DependentHeaderItem {
  readonly script: string;

  /** Put values into the script with `toScriptLiteral`. */
  constructor(script: string, options?: HeaderItemOptions) {
    super(options);
    this.script = script;
  }

  get key(): string {
    return this.script;
  }

  toMarkup(render: Render): string {
    const script = this.script.replace(/<(?=\/script|!--)/gi, "\\x3C");
    return `<script${nonceOf(render)}>addEventListener("DOMContentLoaded",()=>{${script}\n})</script>`;
  }
}

/** A value as JavaScript that stays data wherever the script stands. */
export function toScriptLiteral(value: unknown): string {
  return (jsonOf(value) ?? "undefined").replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch (cause) {
    const reason = "toScriptLiteral takes what JSON can hold, so no bigint and nothing that contains itself.";
    throw new WicketError("usage", reason, { cause });
  }
}

function nonceOf({ cycle, settings }: Render): string {
  return cycle && settings.contentSecurityPolicy ? ` nonce="${cycle.nonce}"` : "";
}
