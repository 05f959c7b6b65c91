import type { Converter } from "../convert/converter.js";
import type { StandardTypes } from "../convert/converter-locator.js";
import { WicketError } from "../errors/wicket-error.js";
import type { ModelLike } from "../model/model.js";
import type { ComponentTag } from "../render/component-tag.js";
import { fieldConverter } from "./field-converters.js";
import { FormComponent } from "./form-component.js";
import { inputTypeOf, requireTag } from "./form-tree.js";

/** The standard types that give a `T`. */
type TypeName<T> = { [Name in keyof StandardTypes]: StandardTypes[Name] extends T ? Name : never }[keyof StandardTypes];

/** How text becomes a `T`: by the name of a standard type, or by a converter. */
export type ValueType<T> = TypeName<T> | Converter<NonNullable<T>>;

/** A field for anything but text must be told its type. */
export type TypeArgument<T> = unknown extends T
  ? [type?: ValueType<T>]
  : [NonNullable<T>] extends [string]
    ? [type?: ValueType<T>]
    : [type: ValueType<T>];

/** A field whose input is one text. It is trimmed, and nothing gives `null`. */
export abstract class AbstractTextField<T> extends FormComponent<T> {
  readonly #type: keyof StandardTypes | undefined;
  #trims = true;

  constructor(id: string, model?: ModelLike<T>, type?: ValueType<T>) {
    super(id, model);
    if (typeof type === "object") this.setConverter(type);
    else this.#type = type;
  }

  setTrimInput(on: boolean): this {
    this.#trims = on;
    return this;
  }

  override get input(): string {
    return this.#trims ? super.input.trim() : super.input;
  }

  override toText(value: unknown): string {
    const converter = value === null || value === undefined ? undefined : this.#converter;
    return converter && (typeof value !== "string" || this.converter)
      ? converter.convertToString(value, this.locale)
      : super.toText(value);
  }

  protected formatModel(): readonly string[] {
    return [this.toText(this.modelObject)];
  }

  protected convertInput(): T | null {
    const { input } = this;
    const converter = this.#converter;
    if (input === "") return null;
    if (!converter) return input as T;
    // A format may leave something out, such as the time of a date. What was not edited must not lose that.
    const current = this.modelObject;
    if (typeof current !== "string" && input === this.toText(current)) return current;
    if (!converter.convertToObject) {
      throw new WicketError("usage", `the converter of "${this.path}" cannot read input. Give it convertToObject.`);
    }
    try {
      return converter.convertToObject(input, this.locale) as T;
    } catch (error) {
      if (!(error instanceof WicketError) || error.code !== "conversion") throw error;
      this.reject({ key: [...(this.#type ? CONVERSION_KEYS[this.#type] : []), "IConverter"] });
      return null;
    }
  }

  /** @internal Completes an `<input>` that must have one of these types. */
  protected $completeInput(tag: ComponentTag, types: readonly string[]): void {
    requireTag(this, tag, "input", types);
    // These inputs would discard a text that is not in their format, and post the field as empty.
    if (this.#type && !this.converter && /^(datetime-local|month|week|time|color)$/.test(inputTypeOf(tag))) {
      throw tag.markupTag.error(`"${this.id}" cannot show a ${this.#type} on this type of input. Give it a converter.`);
    }
    tag.put("value", this.shownValues[0] ?? "");
    // Without a step, browsers refuse fractions.
    if (this.#type === "decimal" && inputTypeOf(tag) === "number" && !tag.get("step")) tag.put("step", "any");
  }

  /** @internal Browsers always post a text field, so its absence is not something that was typed. */
  protected override $worthKeeping(values: readonly string[]): readonly string[] | undefined {
    return values.length > 0 ? values.slice(0, 1) : undefined;
  }

  get #converter(): Converter<unknown> | undefined {
    if (this.converter || !this.#type) return this.converter;
    const inputType = this.markupTag?.getAttribute("type")?.trim().toLowerCase();
    return fieldConverter(this.application.settings.converters, this.#type, inputType);
  }
}

const CONVERSION_KEYS: Readonly<Record<keyof StandardTypes, readonly string[]>> = {
  integer: ["IConverter.Integer"],
  decimal: ["IConverter.Double"],
  bigint: ["IConverter.BigInteger", "IConverter.Integer"],
  boolean: ["IConverter.Boolean"],
  date: ["IConverter.Date"],
};
