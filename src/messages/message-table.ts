import type { Component } from "../component/component.js";
import { localeFallbacks } from "../files/variant.js";
import type { MessageLookup, StringResourceLoader } from "./string-resource-loader.js";

/** Messages that are given in code, by locale. The locale `""` serves all others. */
export class MessageTable implements StringResourceLoader {
  readonly #byLocale: Readonly<Record<string, Readonly<Record<string, string>>>>;
  #last: { readonly locale: string; readonly tables: Readonly<Record<string, string>>[] } | undefined;

  constructor(byLocale: Readonly<Record<string, Readonly<Record<string, string>>>>) {
    this.#byLocale = byLocale;
  }

  load(key: string, { locale }: Pick<MessageLookup, "locale">): string | undefined {
    for (const table of this.#tablesFor(locale)) if (Object.hasOwn(table, key)) return table[key];
    return undefined;
  }

  keys({ locale }: Pick<MessageLookup, "locale">): string[] {
    return this.#tablesFor(locale).flatMap((table) => Object.keys(table));
  }

  /** For the default texts of an extension: the application's own message for the key goes first. */
  getString(key: string, component: Component): string {
    const { localizer } = component.application;
    return localizer.find(key, component)?.text ?? this.load(key, component) ?? localizer.missing(key, component);
  }

  #tablesFor(locale: string): Readonly<Record<string, string>>[] {
    if (this.#last?.locale !== locale) {
      const names = [...localeFallbacks(locale), ""].filter((name) => Object.hasOwn(this.#byLocale, name));
      this.#last = { locale, tables: names.map((name) => this.#byLocale[name] ?? {}) };
    }
    return this.#last.tables;
  }
}
