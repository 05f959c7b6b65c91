import type { Edge, Entry, Outline } from "./outline.js";
import type { Setting } from "./survey.js";

/** Where a component stands in an outline, or in the text of one of its notes: from `start` to just before `end`. */
export interface Span {
  readonly outline: Outline;
  readonly start: number;
  readonly end: number;
  readonly setting: Setting;
}

export function findSpans(outline: Outline, paths: ReadonlySet<string>): Map<string, Span> {
  const spans = new Map<string, Span>();
  const search = (entries: Outline, setting: Setting): void => {
    let start = 0;
    for (let index = 0; index < entries.length && spans.size < paths.size; index++) {
      const entry = entries[index] as Entry;
      if (typeof entry === "string") continue;
      if (entry.kind === "cite" && entry.text && entry.text.length > 1) search(entry.text, "note");
      else if (entry.kind === "list") search(entry.declarations, "declarations");
      else if (entry.kind !== "edge" || !paths.has(entry.path) || spans.has(entry.path)) continue;
      else if (entry.within !== undefined) start = index;
      else spans.set(entry.path, { outline: entries, start, end: index + 1, setting });
    }
  };
  search(outline, "page");
  return spans;
}

export function elementsAround({ outline, start }: Span): string[] {
  return ((outline[start] as Edge).within ?? "").split(" ").filter(Boolean);
}
