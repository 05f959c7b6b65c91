import type { Converter } from "./converter.js";
import { conversionError, normalizeTyped } from "./typed-text.js";

export const booleanConverter: Converter<boolean> = {
  convertToString: (value) => String(value),

  convertToObject(text) {
    const word = normalizeTyped(text);
    if (/^(true|yes|y|on|1)$/i.test(word)) return true;
    if (/^(false|no|n|off|0)$/i.test(word)) return false;
    throw conversionError(text, "is neither true nor false.");
  },
};
