import { LRUCache } from "lru-cache";
import type { Settings } from "../application/settings.js";
import { WicketError } from "../errors/wicket-error.js";
import { checkUrl } from "../html/url-scheme.js";
import { placesBetween, type VariablePlaces } from "../markup/variable-places.js";
import { splitVariables } from "./variables.js";

const cache = new LRUCache<string, VariablePlaces>({
  max: 5000,
  maxSize: 2 ** 22,
  sizeCalculation: (_, text) => text.length,
  memoMethod: (text) => placesBetween(splitVariables(text).texts),
});

/** Fails where escaping is not enough to keep a value from acting: in a tag, in code, or as the scheme of a URL. */
export function checkVariablePlaces(
  key: string,
  text: string,
  settings: Settings,
  textOf: (name: string) => string,
): void {
  const { names } = splitVariables(text);
  const { unsafe, urls } = cache.memo(text);
  if (unsafe !== undefined) {
    const reason = `the message "${key}" has \${${names[unsafe]}} where its value could become a tag or code.`;
    const remedy = "Put it in text or in a quoted attribute, and write &lt; for a < before it.";
    throw new WicketError("message-variable", `${reason} ${remedy}`);
  }
  for (const url of urls) {
    const pieces = url.map((piece) => (typeof piece === "string" ? piece : textOf(names[piece] as string)));
    checkUrl(pieces.join(""), settings);
  }
}
