/** Where sidenotes stand. */
export interface Margin {
  readonly isRightToLeft: boolean;
  /** Where the text ends, as a distance from the window's left edge. */
  readonly edge: number;
  /** The width of the text, and of what is free beside it. */
  readonly textWidth: number;
  readonly room: number;
}

/** The closest element around all markers that also holds their notes, or is an `article` or `main`. */
export function columnOf(markers: readonly Element[], notes: readonly Element[]): HTMLElement {
  for (let column = markers[0]?.parentElement; column; column = column.parentElement) {
    const holds = (element: Element) => column.contains(element);
    if (markers.every(holds) && (column.matches("article,main") || notes.every(holds))) return column;
  }
  return document.body;
}

/** The part of the page in which the text scrolls, if that is not the window. */
export function scrollerOf(element: HTMLElement | null): HTMLElement | undefined {
  if (!element || element === document.body) return undefined;
  return /auto|scroll/.test(getComputedStyle(element).overflowY) ? element : scrollerOf(element.parentElement);
}

export function measureMargin(column: HTMLElement): Margin {
  const style = getComputedStyle(column);
  const isRightToLeft = style.direction === "rtl";
  const inner = column.getBoundingClientRect().left + column.clientLeft;
  const left = inner + Number.parseFloat(style.paddingLeft);
  const right = inner + column.clientWidth - Number.parseFloat(style.paddingRight);
  const edge = isRightToLeft ? left : right;
  const distanceTo = (x: number) => (isRightToLeft ? edge - x : x - edge);

  // The margin ends at the window, at an element that would clip the notes, or at a neighbour such as a side bar.
  let room = distanceTo(isRightToLeft ? 0 : document.documentElement.clientWidth);
  for (let element = column; element !== document.body && element.parentElement; element = element.parentElement) {
    const own = element.getBoundingClientRect();
    if (getComputedStyle(element).overflowX !== "visible") {
      room = Math.min(room, distanceTo(isRightToLeft ? own.left : own.right));
    }
    for (const sibling of element.parentElement.children) {
      const other = sibling.getBoundingClientRect();
      const distance = distanceTo(isRightToLeft ? other.right : other.left);
      const isBeside = distance > -1 && other.top < own.bottom && other.bottom > own.top;
      if (isBeside && !sibling.matches(".footnote-popover")) room = Math.min(room, distance);
    }
  }
  return { isRightToLeft, edge, textWidth: right - left, room };
}
