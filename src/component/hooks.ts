import type { Markup, MarkupTag } from "../markup/markup.js";
import type { ComponentTag } from "../render/component-tag.js";
import type { HeaderResponse } from "../render/header-response.js";
import type { MarkupWriter } from "../render/markup-writer.js";
import type { Render } from "../render/render.js";
import type { Component } from "./component.js";
import type { ComponentEvent } from "./events.js";

/** A component's protected hooks, as the engine that calls them sees them. */
export interface Hooks {
  onInitialize(): void | Promise<void>;
  onConfigure(): void | Promise<void>;
  onBeforeRender(): void | Promise<void>;
  onPopulate(): void | Promise<void>;
  onRender(out: MarkupWriter): void;
  completeTag?(tag: ComponentTag): void;
  onComponentTag(tag: ComponentTag): void;
  onComponentTagBody(out: MarkupWriter): void;
  renderHead(head: HeaderResponse): void;
  onAfterRender(): void;
  onEvent(event: ComponentEvent): void;
  onRemove(): void;
  onReAdd(): void;
  onDetach(): void;
  selectBody(tag: MarkupTag, render: Render): Markup;
  shownTags?(tag: MarkupTag): readonly MarkupTag[];
}

export function hooksOf(component: Component): Hooks {
  return component as unknown as Hooks;
}
