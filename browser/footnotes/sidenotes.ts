import { closest, NOTE, noteOf, TEXT, targetOf } from "./links.js";
import { columnOf, type Margin, measureMargin, scrollerOf } from "./margin.js";

export const MARKER = ".footnote-ref[data-footnote-display=sidenote]>a";

/** These are in rem. The gap between text and notes holds the notes' numbers. */
const GAP = 3.25;
const OUTER_GAP = 1;
const SPACING = 0.75;
const NARROWEST_TEXT = 30;

const IN_MARGIN = `position:absolute;top:0;left:0;right:auto;box-sizing:border-box;margin:0;
  width:var(--footnote-sidenote-width,16rem);font-size:var(--footnote-sidenote-size,.8125rem);line-height:1.45;
  ${TEXT}>:first-child{margin-block-start:0}img{max-width:100%}pre{overflow:auto}`;
/** A list with no note left in it takes no room, but a screen reader still finds it and its heading. */
const EMPTIED = `margin:0;padding:0;border:0;
  >:is(ol,ul,div){margin-block:0;padding-block:0}
  >.footnotes-heading{position:absolute;width:1px;height:1px;margin:0;overflow:hidden;clip-path:inset(50%)}`;

/**
 * Shows notes in the margin by rules in a style sheet alone. The document stays as the server wrote it, so a screen
 * reader meets each note once, an update finds what it expects, and print gets the list.
 */
export class Sidenotes {
  readonly sheet = new CSSStyleSheet({ media: "screen" });
  /** The notes that are in the margin, each with the marker that it stands beside. */
  placed = new Map<HTMLElement, Element>();
  #geometry = "";

  /** Most changes to a page move no marker and no note, and cost no new layout. */
  layOut(): void {
    const isIntact = [...this.placed].flat().every((element) => element.isConnected);
    if (isIntact && describeGeometry() === this.#geometry) return;
    const scrolled = scrollY;
    this.sheet.replaceSync("");
    this.placed = findNotes();
    if (this.placed.size > 0 && !this.#moveToMargin()) {
      this.sheet.replaceSync("");
      this.placed.clear();
    }
    // The page may have been shorter for a moment.
    if (scrollY !== scrolled) scrollTo({ top: scrolled, behavior: "instant" });
    this.#geometry = describeGeometry();
  }

  /** False if there is no room. */
  #moveToMargin(): boolean {
    const notes = [...this.placed.keys()];
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    const column = columnOf([...this.placed.values()], notes);
    const lists = [...new Set(notes.flatMap((note) => closest(note, ".footnotes") ?? []))];
    const isEmptied = (list: Element) =>
      [...list.querySelectorAll<HTMLElement>(NOTE)].every((note) => this.placed.has(noteOf(note)));
    this.#add(notes, IN_MARGIN);
    this.#add(lists.filter(isEmptied), EMPTIED);
    // Or the notes would stay behind when the text scrolls.
    const scroller = scrollerOf(column);
    if (scroller && getComputedStyle(scroller).position === "static") this.#add([scroller], "position:relative");

    const needed = (notes[0] as HTMLElement).offsetWidth + (GAP + OUTER_GAP) * rem;
    const free = measureMargin(column);
    const margin = free.room >= needed ? free : this.#makeMargin(column, needed, NARROWEST_TEXT * rem);
    if (!margin) return false;
    const { top, bottom } = column.getBoundingClientRect();
    const end = this.#stack(margin, rem);
    // The last notes must not run into what follows the text.
    if (end > bottom && column !== scroller) this.#add([column], `min-height:${end - top}px`);
    return true;
  }

  /** Pads the column, or else the closest element around it that can spare the room. */
  #makeMargin(column: HTMLElement, needed: number, narrowestText: number): Margin | undefined {
    for (let padded: HTMLElement | null = column; padded; padded = padded.parentElement) {
      this.#add([padded], `padding-inline-end:${needed}px`);
      const margin = measureMargin(column);
      if (margin.textWidth >= narrowestText && margin.room > needed - 1) return margin;
      this.sheet.deleteRule(this.sheet.cssRules.length - 1);
    }
    return undefined;
  }

  /** Each note stands level with its marker, or else below the note before it. Returns where the last ends. */
  #stack({ edge, isRightToLeft }: Margin, rem: number): number {
    // All is measured before anything moves, so that the browser lays the page out once.
    const boxes = [...this.placed]
      .map(([note, marker]) => ({
        note,
        origin: note.getBoundingClientRect(),
        level: marker.getBoundingClientRect().top,
      }))
      .sort((one, other) => Math.round((one.level - other.level) / rem));
    let free = Number.NEGATIVE_INFINITY;
    for (const { note, origin, level } of boxes) {
      const top = Math.max(level + 0.25 * rem, free);
      const left = isRightToLeft ? edge - GAP * rem - origin.width : edge + GAP * rem;
      this.#add([note], `top:${top - origin.top}px;left:${left - origin.left}px`);
      free = top + origin.height + SPACING * rem;
    }
    return free;
  }

  #add(elements: readonly Element[], declarations: string): void {
    const { sheet } = this;
    if (elements.length > 0) sheet.insertRule(`${elements.map(selectorOf)}{${declarations}}`, sheet.cssRules.length);
  }
}

/** A note goes beside its first marker that is shown, and takes along the notes that it cites. */
function findNotes(): Map<HTMLElement, Element> {
  const found = new Map<HTMLElement, Element>();
  const visit = (marker: Element, beside: Element): void => {
    const target = targetOf(marker);
    const note = target && noteOf(target);
    if (!note || found.has(note) || !note.checkVisibility()) return;
    found.set(note, beside);
    for (const inner of note.querySelectorAll(MARKER)) visit(inner, beside);
  };
  for (const marker of document.querySelectorAll(MARKER)) {
    if (!closest(marker, TEXT) && marker.checkVisibility()) visit(marker, marker);
  }
  return found;
}

/** All that a layout depends on, as it is now. */
function describeGeometry(): string {
  const page = document.documentElement.getBoundingClientRect();
  const places = [...findNotes()].map(([note, marker]) => {
    const boxes = [note, marker].map((element) => element.getBoundingClientRect());
    return [note.id, ...boxes.flatMap(({ x, y, height }) => [x - page.x, y - page.y, height].map(Math.round))];
  });
  return `${page.width} ${places}`;
}

export function selectorOf(element: Element): string {
  const parent = element.parentElement;
  if (element.id) return `#${CSS.escape(element.id)}`;
  return parent ? `${selectorOf(parent)}>:nth-child(${[...parent.children].indexOf(element) + 1})` : ":root";
}
