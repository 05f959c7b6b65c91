import type { FootnoteSettings } from "../behaviors/index.js";
import type { MarkupTag, Settings } from "../src/index.js";

/** The default of `maxNotes`. With fewer tags, the render is left to count those that are shown. */
const MANY_NOTES = 200_000;
const SHORTEST_TAG = "<w:footnote/>".length;

/** For a template with so many notes that rendering it to find out would take seconds: a selector that fails. */
export function refusalOfOversized(
  source: string,
  settings: Settings & { readonly footnotes?: FootnoteSettings },
): ((tag: MarkupTag) => boolean) | undefined {
  if (source.length < MANY_NOTES * SHORTEST_TAG) return undefined;
  const footnoteTag = /<[\w.-]{1,40}:footnote[\s/>]/gi;
  let count = 0;
  while (footnoteTag.test(source)) count++;
  const { maxNotes = MANY_NOTES, mode } = settings.footnotes ?? {};
  if (count <= Math.max(maxNotes, MANY_NOTES) || mode === "omit") return undefined;
  return (tag) => {
    if (!tag.isWicketTag || tag.name !== "footnote") return false;
    throw tag.error(`this is the first of ${count} notes. Split the page, or raise the footnotes' maxNotes.`, "limit");
  };
}
