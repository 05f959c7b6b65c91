import { WicketError } from "../errors/wicket-error.js";
import type { Render } from "./render.js";
import { joinOutput, type Output } from "./slot.js";

/** Something that goes into the page's head once, however many components ask for it. */
export abstract class HeaderItem {
  /** Items with the same key are one. */
  abstract get key(): string;

  /** The items that must stand before this one. */
  get dependencies(): readonly HeaderItem[] {
    return [];
  }

  abstract toMarkup(render: Render): string;
}

/** The content of a `wicket:head`. */
class MarkupHeaderItem extends HeaderItem {
  readonly #output: Output;

  constructor(output: Output) {
    super();
    this.#output = output;
  }

  get key(): string {
    return joinOutput(this.#output).trim();
  }

  toMarkup(): string {
    return joinOutput(this.#output);
  }
}

/** Gathers what the components of one render contribute to the head. */
export class HeaderResponse {
  readonly #items = new Map<string, HeaderItem>();
  readonly #waiting = new Set<string>();

  /** Adds an item, after those that it depends on, unless it is there already. */
  render(item: HeaderItem): this {
    const { key } = item;
    if (this.#items.has(key)) return this;
    if (this.#waiting.has(key))
      throw new WicketError("usage", `the head item ${key} depends on itself. Break the circle.`);
    this.#waiting.add(key);
    for (const dependency of item.dependencies) this.render(dependency);
    this.#items.set(key, item);
    return this;
  }

  /** The items so far, in order. */
  get items(): HeaderItem[] {
    return [...this.#items.values()];
  }

  /** @internal */
  get $hasOnlySections(): boolean {
    return this.items.every((item) => item instanceof MarkupHeaderItem);
  }

  /** @internal */
  $renderSection(output: Output): void {
    this.render(new MarkupHeaderItem(output));
  }

  /** @internal */
  $toMarkup(render: Render, withSections: boolean): string {
    const items = this.items.filter((item) => withSections || !(item instanceof MarkupHeaderItem));
    return items.map((item) => item.toMarkup(render)).join("");
  }
}
