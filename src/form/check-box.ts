import type { ComponentTag } from "../render/component-tag.js";
import { FormComponent } from "./form-component.js";
import { requireTag } from "./form-tree.js";

/** An `<input type="checkbox">`. Unticked is a value too, so to demand a tick add a validator: `(ticked) => ticked`. */
export class CheckBox extends FormComponent<boolean | null | undefined> {
  protected convertInput(values: readonly string[]): boolean {
    return isTicked(values);
  }

  protected formatModel(): readonly string[] {
    return this.modelObject ? ["on"] : [];
  }

  protected override completeTag(tag: ComponentTag): void {
    requireTag(this, tag, "input", ["checkbox"]);
    tag.remove("value").remove("checked");
    if (isTicked(this.shownValues)) tag.put("checked", "checked");
    super.completeTag(tag);
  }
}

function isTicked(values: readonly string[]): boolean {
  return values.some((value) => /^(on|true)$/i.test(value));
}
