function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(" "));
}

const VOID = setOf("area base br col embed hr img input keygen link meta param source track wbr");
const OPTIONAL_END = setOf(
  "html head body p li dt dd rt rp optgroup option colgroup caption thead tbody tfoot tr td th",
);
const BLOCKS = setOf(
  "address article aside blockquote details dialog div dl fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 " +
    "header hgroup hr main menu nav ol p pre search section table ul",
);

const CELLS = "p td th";
const ROW_GROUP = setOf(`${CELLS} tr thead tbody caption colgroup`);
const ENDED_BY = new Map<string, ReadonlySet<string>>([
  ...[...BLOCKS].map((block) => [block, setOf("p")] as const),
  ["li", setOf("p li")],
  ["dt", setOf("p dt dd")],
  ["dd", setOf("p dt dd")],
  ["rt", setOf("rt rp")],
  ["rp", setOf("rt rp")],
  ["option", setOf("option")],
  ["optgroup", setOf("option optgroup")],
  ["td", setOf(CELLS)],
  ["th", setOf(CELLS)],
  ["tr", setOf(`${CELLS} tr caption colgroup`)],
  ["thead", ROW_GROUP],
  ["tbody", ROW_GROUP],
  ["tfoot", ROW_GROUP],
  ["body", setOf("head")],
]);
const URL_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|poster|cite|data|background)$/i;

/** What HTML says of elements, by their names in lower case. */
export const HtmlElements = {
  /** It has no content and no end tag, as `br`. */
  isVoid: (name: string): boolean => VOID.has(name),
  /** It cannot stand in a paragraph, as `div`. */
  isBlock: (name: string): boolean => BLOCKS.has(name),
  /** The open elements that a start tag ends, as `li` ends the `li` before it. */
  endedBy: (name: string): ReadonlySet<string> | undefined => ENDED_BY.get(name),
  /** Whether an attribute's value is a URL, as that of `href`. */
  isUrlAttribute: (name: string): boolean => URL_ATTRIBUTE.test(name),
} as const;

/** Whether an element's end tag may be left out, as that of `li`. */
export function hasOptionalEnd(name: string): boolean {
  return OPTIONAL_END.has(name);
}
