// How the scripts find their way around the HTML that the server wrote.

export const MARKER = ".footnote-ref>a";
export const BACKLINK = ".footnote-backlink";
/** A note or a sub-reference. In a list of the author's own it has no class of ours. */
export const NOTE = '[id*="fn-"][tabindex="-1"]';
export const TEXT = ".footnote-text";

export function closest(target: EventTarget | null, selector: string): HTMLElement | null {
  return target instanceof Element ? target.closest(selector) : null;
}

/** Where a marker or a back-link leads. The attribute holds the id as it is, where `hash` would encode it. */
export function targetOf(link: Element | null): HTMLElement | null {
  return document.getElementById(link?.getAttribute("href")?.split("#")[1] ?? "");
}

/** The note itself, or the one that a sub-reference belongs to. */
export function noteOf(target: HTMLElement): HTMLElement {
  return (target.matches(".footnote-detail") && closest(target.parentElement, NOTE)) || target;
}

/** The link of a click that would follow it in this tab. */
export function clickedLink(event: MouseEvent, selector: string): HTMLElement | null {
  const isForOthers = event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  return isForOthers ? null : closest(event.target, selector);
}
