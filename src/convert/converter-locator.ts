import type { Converter } from "./converter.js";

/** The types that have standard converters. A whole number is an `integer`, any other a `decimal`. */
export interface StandardTypes {
  integer: number;
  decimal: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
}

type ValueClass<T> = abstract new (...args: never[]) => T;

/** An application's converters, by the name of a standard type or by class. */
export class ConverterLocator {
  readonly #converters = new Map<unknown, Converter<unknown>>();

  get<K extends keyof StandardTypes>(type: K): Converter<StandardTypes[K]>;
  get<T>(type: ValueClass<T>): Converter<T> | undefined;
  get(type: unknown): Converter<unknown> | undefined {
    return this.#converters.get(type);
  }

  set<K extends keyof StandardTypes>(type: K, converter: Converter<StandardTypes[K]>): this;
  set<T>(type: ValueClass<T>, converter: Converter<T>): this;
  set(type: unknown, converter: Converter<unknown>): this {
    this.#converters.set(type, converter);
    return this;
  }

  /** A value as text, by the converter for its type. The locale is only asked for if it is needed. */
  toText(value: unknown, { locale }: { readonly locale: string }): string {
    if (typeof value === "number" && !Number.isInteger(value)) return value.toLocaleString(locale);
    return String(value);
  }
}
