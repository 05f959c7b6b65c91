import { Behavior, type Component, escapeHtml, type MarkupWriter } from "../../src/index.js";
import { textOf } from "./texts.js";

/** Writes a hidden "Loading…" after its component, which is shown while a call of that component is under way. */
export class AjaxIndicatorAppender extends Behavior {
  override afterRender(component: Component, out: MarkupWriter): void {
    const id = escapeHtml(idFor(component));
    out.writeMarkup(`<span id="${id}" class="wicket-ajax-indicator" role="status" hidden="">`);
    out.write(textOf("loading", component)).writeMarkup("</span>");
  }
}

export function indicatorIdOf(component: Component): string | undefined {
  return component.behaviors.some((behavior) => behavior instanceof AjaxIndicatorAppender)
    ? idFor(component)
    : undefined;
}

function idFor(component: Component): string {
  return `${component.markupId}-indicator`;
}
