import { LRUCache } from "lru-cache";
import { WicketError } from "../errors/wicket-error.js";

const canonical = new LRUCache<string, string>({ max: 500 });

/** A locale's tag in its one spelling, so `de_de` gives `de-DE`; or none, if it is malformed. */
export function parseLocale(tag: string): string | undefined {
  let locale = canonical.get(tag);
  if (locale === undefined) {
    try {
      locale = Intl.getCanonicalLocales(tag.replaceAll("_", "-"))[0] as string;
    } catch {
      return undefined;
    }
    canonical.set(tag, locale);
  }
  return locale;
}

export function requireLocale(tag: string): string {
  const locale = parseLocale(tag);
  if (locale) return locale;
  throw new WicketError("usage", `"${tag}" is no locale. Write a BCP 47 tag, such as de or pt-BR.`);
}

/** A style becomes part of file names. */
export function requireStyle(style: string | undefined): string | undefined {
  if (style === undefined || /^[\w-]+$/.test(style)) return style;
  throw new WicketError("usage", `"${style}" cannot be a style. Use letters, digits and hyphens.`);
}
