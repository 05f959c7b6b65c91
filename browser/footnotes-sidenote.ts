// Shows notes in the margin, where there is room. Without this script they stay in their list.
import { watchChanges, whenParsed } from "./footnotes/changes.js";
import { BACKLINK, clickedLink, closest, NOTE, noteOf, targetOf } from "./footnotes/links.js";
import { MARKER, Sidenotes, selectorOf } from "./footnotes/sidenotes.js";

const HIGHLIGHT = "var(--footnote-highlight,rgb(255 190 0/.16))";

const sidenotes = new Sidenotes();
const hoverSheet = new CSSStyleSheet({ media: "screen" });
let frame = 0;

function layOutSoon(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => sidenotes.layOut());
}

/** Where a link leads, if it joins a marker and a note in the margin. */
function partnerOf(link: HTMLElement | null): HTMLElement | undefined {
  const target = targetOf(link);
  const end = link?.matches(BACKLINK) ? closest(link, NOTE) : target;
  return target && end && sidenotes.placed.has(noteOf(end)) ? target : undefined;
}

/** A jump would scroll the page even if its target is in sight. */
function onClick(event: MouseEvent): void {
  const partner = partnerOf(clickedLink(event, `${MARKER},${BACKLINK}`));
  if (!partner?.checkVisibility()) return;
  event.preventDefault();
  partner.focus({ preventScroll: true });
  partner.scrollIntoView({ block: "nearest" });
}

function onPointerOver({ target }: PointerEvent): void {
  const partner = partnerOf(closest(target, `${MARKER},${BACKLINK}`));
  if (!partner && hoverSheet.cssRules.length === 0) return;
  const look = `background:${HIGHLIGHT};box-shadow:0 0 0 .15em ${HIGHLIGHT};border-radius:.125em`;
  hoverSheet.replaceSync(partner ? `${selectorOf(partner)}{${look}}` : "");
}

whenParsed(() => {
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sidenotes.sheet, hoverSheet];
  sidenotes.layOut();
  document.addEventListener("click", onClick);
  document.addEventListener("pointerover", onPointerOver);
  for (const type of ["load", "transitionend"]) document.addEventListener(type, layOutSoon, true);
  document.fonts.addEventListener("loadingdone", layOutSoon);
  addEventListener("resize", layOutSoon);
  new ResizeObserver(layOutSoon).observe(document.body);
  watchChanges(layOutSoon);
});
