import { Flag } from "../component/flags.js";
import { MarkupContainer } from "../component/markup-container.js";
import { describe } from "../component/tree.js";
import type { MarkupTag } from "../markup/markup.js";
import { Model, type ModelLike } from "../model/model.js";
import type { ComponentTag } from "../render/component-tag.js";
import type { MarkupWriter } from "../render/markup-writer.js";

const TAKES_HREF = /^(a|link|area)$/;

/** What all links share: an `href` while they are enabled, and a body that a model may replace. */
export abstract class AbstractLink<T = unknown> extends MarkupContainer<T> {
  #body: Model<unknown> | undefined;

  /** Shows a model's value in place of the tag's body. */
  setBody(body: ModelLike<unknown>): this {
    this.#body = Model.of(body).forComponent(this);
    return this;
  }

  /** For a link that a resolver makes: the components in its body stay children of its parent. */
  protected makeTransparent(): void {
    this.$flags |= Flag.Transparent;
  }

  /** Where the link leads. With none, it is shown as disabled. */
  protected abstract get url(): string | undefined;

  protected override completeTag(tag: ComponentTag): void {
    if (!TAKES_HREF.test(tag.name)) {
      throw tag.markupTag.error(
        `the link ${describe(this)} needs an <a>, <area> or <link>: another tag would need an inline script.`,
      );
    }
    const url = this.enabledInHierarchy ? this.url : undefined;
    if (url !== undefined) tag.put("href", url);
    else this.disableLink(tag);
  }

  protected disableLink(tag: ComponentTag): void {
    tag.remove("href").remove("onclick");
    const { beforeDisabledLink, afterDisabledLink } = this.application.settings;
    if (tag.name === "a" && (beforeDisabledLink || afterDisabledLink)) tag.setName("span");
  }

  protected override onPopulate(): void | Promise<void> {
    return this.#body?.load();
  }

  protected override shownTags(tag: MarkupTag): readonly MarkupTag[] {
    return this.#body ? [] : tag.children;
  }

  protected override onComponentTagBody(out: MarkupWriter): void {
    const { beforeDisabledLink, afterDisabledLink } = out.render.settings;
    const isDecorated =
      (beforeDisabledLink || afterDisabledLink) &&
      this.markupTag?.name === "a" &&
      (!this.enabledInHierarchy || this.url === undefined);
    if (isDecorated) out.writeMarkup(beforeDisabledLink);
    if (!this.#body) super.onComponentTagBody(out);
    else if (this.escapeModelStrings) out.write(this.toText(this.#body.getObject()));
    else out.writeMarkup(this.toText(this.#body.getObject()));
    if (isDecorated) out.writeMarkup(afterDisabledLink);
  }
}
