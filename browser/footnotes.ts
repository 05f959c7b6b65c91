// What a jump between a marker and its note needs beyond a link, in every display.
import { BACKLINK, closest, MARKER, targetOf } from "./footnotes/links.js";

let wayBack: Element | undefined;

/** Not every browser opens a `details` for a link into it. */
function reveal(element: Element | null): void {
  const details = element?.closest("details");
  if (!details) return;
  if (!details.querySelector(":scope>summary")?.contains(element)) details.open = true;
  reveal(details.parentElement);
}

/** Of several back-links, marks the one to the marker that the reader came by. */
function markWayBack(marker: Element, note: Element): void {
  const links = [...note.querySelectorAll(BACKLINK)];
  const link = links.find((link) => targetOf(link) === marker);
  wayBack?.removeAttribute("aria-current");
  wayBack = links.some((other) => other !== link && other.parentNode === link?.parentNode) ? link : undefined;
  wayBack?.setAttribute("aria-current", "true");
}

// On the window, this runs after the popover script, which takes a click for itself by preventing the jump.
addEventListener("click", (event) => {
  const link = closest(event.target, `${MARKER},${BACKLINK}`);
  const target = targetOf(link);
  if (!link || !target) return;
  if (!event.defaultPrevented) reveal(target);
  if (link.matches(MARKER) && (!event.defaultPrevented || target.matches(":focus"))) markWayBack(link, target);
});
