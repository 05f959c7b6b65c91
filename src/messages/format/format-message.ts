import { LRUCache } from "lru-cache";
import { parsePattern } from "./parser.js";
import type { Pattern, PatternInput } from "./pattern.js";

const patterns = new LRUCache<string, Pattern>({
  max: 2000,
  maxSize: 2 ** 20,
  sizeCalculation: (_, key) => key.length,
});

/** Fills in a text in the notation of Java's MessageFormat, with ICU's `plural`, `selectordinal` and `select`. */
export function formatMessage(text: string, input: PatternInput): string {
  const hasVariables = input.variable !== undefined && text.includes("${");
  const key = (hasVariables ? "$" : " ") + text;
  let pattern = patterns.get(key);
  if (!pattern) {
    pattern = parsePattern(text, hasVariables);
    patterns.set(key, pattern);
  }
  return pattern(input);
}
