import { HtmlElements } from "../../src/index.js";

/** What the open elements forbid at a point of the page. */
export const enum Place {
  /** In a link or button, which a marker must leave. */
  InLink = 1 << 0,
  /** In an element whose content is not HTML, or may only be text. */
  Sealed = 1 << 1,
  /** Somewhere in an element that holds no sections, such as a paragraph. */
  InPhrase = 1 << 2,
  /** Directly in an element that holds only its own parts, such as a table. */
  InFrame = 1 << 3,
  NoMarker = Sealed | InFrame,
  NoSection = InLink | Sealed | InPhrase | InFrame,
}

export interface Element {
  readonly name: string;
  /** What it forbids inside it. */
  readonly place: number;
  readonly isVoid: boolean;
  readonly isBlock: boolean;
  readonly ends: ReadonlySet<string> | undefined;
  /** For an element whose content is not read as tags. */
  readonly rawEnd: RegExp | undefined;
}

const LINK = /^(a|button)$/;
const RAW = /^(script|style|title|textarea|xmp|iframe|noembed|noframes)$/;
const SEALED = /^(select|option|optgroup|datalist|svg|math)$/;
const FRAME = /^(table|thead|tbody|tfoot|tr|colgroup|ul|ol|dl|menu|head|picture|hgroup)$/;
const HOLDS_SECTIONS =
  /^(html|body|div|section|article|aside|main|nav|header|footer|li|dd|td|blockquote|figure|figcaption|form|fieldset|details|dialog|search|center|ins|del|noscript|template|slot)$|[-:]/;
const elements = new Map<string, Element>();
const MOST_ELEMENTS = 1000;

/** The commonest names have up to four letters. Packed into a number, they are found without making a string. */
const shortNamed = new Map<number, Element>();

export function elementAt(html: string, start: number, end: number): Element {
  let packed = 0;
  for (let offset = start; offset < end && packed >= 0; offset++) {
    const code = html.charCodeAt(offset);
    packed = end - start > 4 || code > 0x7f ? -1 : (packed << 7) | code;
  }
  let element = shortNamed.get(packed);
  if (element) return element;
  element = elementNamed(html.slice(start, end));
  if (packed >= 0 && shortNamed.size < MOST_ELEMENTS) shortNamed.set(packed, element);
  return element;
}

export function elementNamed(written: string): Element {
  let element = elements.get(written);
  if (element) return element;
  const name = written.toLowerCase();
  const rawEnd = RAW.test(name) ? new RegExp(`(?=</${name}[\\s/>])`, "gi") : undefined;
  const [isVoid, isBlock, ends] = [HtmlElements.isVoid(name), HtmlElements.isBlock(name), HtmlElements.endedBy(name)];
  element = { name, place: placeIn(name), isVoid, isBlock, ends, rawEnd };
  if (elements.size < MOST_ELEMENTS) elements.set(written, element);
  return element;
}

function placeIn(name: string): number {
  if (LINK.test(name)) return Place.InLink;
  if (RAW.test(name) || SEALED.test(name)) return Place.Sealed;
  if (FRAME.test(name)) return Place.InFrame;
  return HOLDS_SECTIONS.test(name) ? 0 : Place.InPhrase;
}
