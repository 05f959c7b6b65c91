import { perLocale } from "../convert/per-locale.js";

/** What picks one file among `Name_variation_style_language_COUNTRY`. */
export interface Variant {
  /** A BCP 47 tag. */
  readonly locale: string;
  readonly style?: string | undefined;
  readonly variation?: string | undefined;
}

/** The suffixes of a file's name for a variant, best first and ending with the empty one. */
export function suffixesOf({ locale, style, variation }: Variant): string[] {
  const looks = [[variation, style], [style], [variation], []].map(asSuffix);
  const locales = localeFallbacks(locale).map((tag) => `_${tag.replaceAll("-", "_")}`);
  return [...new Set(looks.flatMap((look) => [...locales, ""].map((tail) => look + tail)))];
}

/** `zh-Hant-TW` gives itself, `zh-Hant`, `zh-TW` and `zh`. */
export const localeFallbacks: (locale: string) => readonly string[] = perLocale((locale) => {
  const { baseName, language, script, region } = new Intl.Locale(locale);
  const tags = [[baseName], [language, script, region], [language, script ?? region], [language, region], [language]];
  return [...new Set(tags.map((parts) => parts.filter(Boolean).join("-")))];
});

function asSuffix(parts: readonly (string | undefined)[]): string {
  return parts.map((part) => (part ? `_${part}` : "")).join("");
}
