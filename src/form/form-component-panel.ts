import { regionOf } from "../components/panel.js";
import type { Markup, MarkupTag } from "../markup/markup.js";
import type { Render } from "../render/render.js";
import { FormComponent } from "./form-component.js";

/** A panel of fields that together edit one value, and that is validated as one field. */
export abstract class FormComponentPanel<T> extends FormComponent<T> {
  /** Makes the value from the `convertedInput` of the fields inside. It is called only if all of those are valid. */
  protected abstract override convertInput(): T | null | Promise<T | null>;

  protected formatModel(): readonly string[] {
    return [];
  }

  /** @internal */
  protected override selectBody(_tag: MarkupTag, render: Render): Markup {
    return regionOf(this, "panel", render);
  }

  /** @internal */
  override $heads(render: Render): readonly Markup[] {
    return render.$templateOf(this).heads;
  }

  /** @internal */
  protected override get $isControl(): boolean {
    return false;
  }

  /** @internal */
  protected override $worthKeeping(): undefined {
    return undefined;
  }
}
