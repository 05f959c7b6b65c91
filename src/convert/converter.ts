/** Turns values of one type into text for a locale, and back. */
export interface Converter<T> {
  convertToString(value: T, locale: string): string;
  /** Throws a `WicketError` with the code `conversion` if the text is not surely one such value. */
  convertToObject?(text: string, locale: string): T;
}
