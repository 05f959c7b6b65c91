import { closest, noteOf, TEXT, targetOf } from "./links.js";

/** In pixels, from the marker and from the window's edges. */
const GAP = 8;

/** A copy of one note, shown at a marker. The note itself stays in its list, where updates look for it. */
export class Popover {
  readonly box = document.createElement("div");
  /** The element around the marker's link. It outlasts an update that gives the link another number. */
  readonly anchor: HTMLElement;
  /** Opened on purpose, so it stays when the pointer leaves. */
  isPinned = false;
  #shown = "";

  constructor(anchor: HTMLElement) {
    this.anchor = anchor;
    Object.assign(this.box, { className: "footnote-popover", popover: "manual", role: "dialog", tabIndex: 0 });
    // All that is outside a modal dialog is inert.
    (closest(anchor, "dialog") ?? document.body).append(this.box);
    this.box.showPopover();
  }

  get link(): HTMLElement | null {
    return this.anchor.querySelector("a");
  }

  /** Catches up with the note and the marker. False if either is gone, or the marker is out of sight. */
  update(): boolean {
    const { link, box } = this;
    const target = targetOf(link);
    if (!link || !target || !box.isConnected) return false;
    link.ariaExpanded = "true";
    box.ariaLabel = link.ariaLabel;
    this.#fill(noteOf(target), target);
    const marker = link.getBoundingClientRect();
    this.#place(marker);
    // Unlike a comparison with the window, this also sees what a scrolling part of the page cuts off.
    return document.elementsFromPoint(marker.x + marker.width / 2, marker.y + marker.height / 2).includes(link);
  }

  close(): void {
    if (this.box.contains(document.activeElement)) this.link?.focus({ preventScroll: true });
    this.link?.removeAttribute("aria-expanded");
    this.box.remove();
  }

  #fill(note: HTMLElement, target: HTMLElement): void {
    const { box } = this;
    if (this.#shown === note.outerHTML + target.id) return;
    this.#shown = note.outerHTML + target.id;
    const content = document.createElement("div");
    content.className = note.className;
    // The note's classes style its text, but a row's own box would stand inside ours.
    content.style.display = "contents";
    for (const part of new Set([note, target])) {
      const text = part.querySelector(TEXT);
      content.append(...(text ? [copyOf(text)] : copyOf(part).childNodes));
    }
    const hadFocus = box.contains(document.activeElement);
    box.replaceChildren(content);
    if (hadFocus) box.focus();

    const { direction, color, fontFamily } = getComputedStyle(note);
    box.dir = direction;
    box.lang = closest(note, "[lang]")?.lang ?? "";
    const inherited = { color, font: fontFamily, background: backgroundOf(note) };
    for (const [name, value] of Object.entries(inherited)) box.style.setProperty(`--footnote-inherited-${name}`, value);
  }

  /** Below the marker, unless it does not fit there and above is more room. */
  #place({ top, bottom, left, width }: DOMRect): void {
    const { box } = this;
    const { style } = box;
    const above = top - 2 * GAP;
    const below = innerHeight - bottom - 2 * GAP;
    const isBelow = box.scrollHeight < below || below > above;
    style.maxHeight = `${isBelow ? below : above}px`;
    const farthest = document.documentElement.clientWidth - box.offsetWidth - GAP;
    style.left = `${Math.max(GAP, Math.min(left + (width - box.offsetWidth) / 2, farthest))}px`;
    style.top = `${isBelow ? bottom + GAP : top - GAP - box.offsetHeight}px`;
  }
}

/** Without ids, and without the comments by which an update finds its places. */
function copyOf(text: Element): Node {
  const copy = text.cloneNode(true);
  const nodes = document.createNodeIterator(copy);
  for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
    if (node instanceof Comment) node.remove();
    else if (node instanceof Element) node.removeAttribute("id");
  }
  return copy;
}

/** The first opaque colour of an element or behind it. A page may be dark without saying so by `color-scheme`. */
function backgroundOf(element: Element | null): string {
  if (!element) return "Canvas";
  const { backgroundColor } = getComputedStyle(element);
  return /rgba|\//.test(backgroundColor) ? backgroundOf(element.parentElement) : backgroundColor;
}
