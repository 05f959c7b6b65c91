// Opens a note at its marker. Where this script or the Popover API is missing, a marker is a link to the list.
import { watchChanges, whenParsed } from "./footnotes/changes.js";
import { clickedLink, closest, targetOf } from "./footnotes/links.js";
import { Popover } from "./footnotes/popover.js";

const MARKER = ".footnote-ref[data-footnote-display=popover]>a";
const TABBABLE = ":is(a[href],button,input,select,textarea,summary,[tabindex]):not(:disabled,[tabindex='-1'])";
/** In milliseconds: long enough to pass over a marker, and to cross from it into its popover. */
const HOVER_DELAY = 200;

/** Each after the first belongs to a marker in the one before. */
const open: Popover[] = [];
let hoverTimer: number | undefined;

function closeFrom(depth: number): void {
  while (open.length > depth) open.pop()?.close();
}

/** How many popovers lead to a node, by holding it or by being its own. */
function depthOf(node: EventTarget | null): number {
  return open.findLastIndex(({ box, anchor }) => box.contains(node as Node) || anchor.contains(node as Node)) + 1;
}

function popoverAt(link: Element | null): Popover | undefined {
  return open.find(({ anchor }) => anchor === link?.parentNode);
}

function show(link: HTMLElement): Popover {
  closeFrom(depthOf(link));
  let popover = popoverAt(link);
  if (!popover) {
    popover = new Popover(link.parentElement as HTMLElement);
    open.push(popover);
    follow();
  }
  return popover;
}

function follow(): void {
  const lost = open.findIndex((popover) => !popover.update());
  if (lost >= 0) closeFrom(lost);
}

function onClick(event: MouseEvent): void {
  const link = clickedLink(event, MARKER);
  clearTimeout(hoverTimer);
  if (!link || !targetOf(link)) {
    closeFrom(depthOf(event.target));
    return;
  }
  event.preventDefault();
  if (popoverAt(link)?.isPinned) {
    closeFrom(depthOf(link) - 1);
    return;
  }
  // Focus that the keyboard brought here is in view, but a script's or a screen reader's click may not be.
  link.scrollIntoView({ block: "nearest", behavior: "instant" });
  const { box } = show(link);
  for (const popover of open) popover.isPinned = true;
  box.focus();
}

function onPointerOver({ pointerType, target, buttons }: PointerEvent): void {
  if (pointerType === "touch" || buttons) return;
  clearTimeout(hoverTimer);
  hoverTimer = setTimeout(() => {
    const link = closest(target, MARKER);
    const pinned = open.filter(({ isPinned }) => isPinned).length;
    const depth = depthOf(target);
    closeFrom(Math.max(depth, pinned));
    if (link && depth >= pinned && !popoverAt(link)) show(link);
  }, HOVER_DELAY);
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, shiftKey } = event;
  const isAtEnd = (box?: HTMLElement) => box && document.activeElement === (shiftKey ? box : lastStopIn(box));
  if (key === "Escape" ? open.length > 0 : key === "Tab" && shiftKey && isAtEnd(open.at(-1)?.box)) {
    // Escape would also close a dialog around the marker.
    event.preventDefault();
    clearTimeout(hoverTimer);
    closeFrom(open.length - 1);
  } else if (key === "Tab") {
    // Closing puts the focus on the marker, so the key goes on from there, as if the note stood in the text.
    while (isAtEnd(open.at(-1)?.box)) closeFrom(open.length - 1);
  }
}

function lastStopIn(box: HTMLElement): Element {
  return [...box.querySelectorAll(TABBABLE)].findLast((stop) => stop.checkVisibility()) ?? box;
}

whenParsed(() => {
  if (!document.body.showPopover) return;
  document.addEventListener("click", onClick);
  document.addEventListener("pointerover", onPointerOver);
  document.addEventListener("keydown", onKeyDown);
  addEventListener("resize", follow);
  // Neither bubbles: the scrolling of a part of the page, and the arrival of an image in a note.
  for (const type of ["scroll", "load"]) document.addEventListener(type, follow, true);
  watchChanges(follow);
});
