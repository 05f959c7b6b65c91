import { LRUCache } from "lru-cache";

/** Remembers what is costly to make for a locale, such as an `Intl` object. Bounded, since visitors choose locales. */
export function perLocale<T extends object>(make: (locale: string) => T): (locale: string) => T {
  let known: LRUCache<string, T> | undefined;
  return (locale) => {
    known ??= new LRUCache({ max: 50 });
    let value = known.get(locale);
    if (!value) {
      value = make(locale);
      known.set(locale, value);
    }
    return value;
  };
}
