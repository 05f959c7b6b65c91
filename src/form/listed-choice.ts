import { shortHash } from "../component/markup-id.js";
import { WicketError } from "../errors/wicket-error.js";
import type { MarkupTag } from "../markup/markup.js";
import type { Model, ModelLike } from "../model/model.js";
import type { ComponentTag } from "../render/component-tag.js";
import type { PostData } from "../request/post-data.js";
import { AbstractChoice, type Option } from "./abstract-choice.js";
import { holdModel } from "./held-models.js";
import { revisionSeenIn, revisionShowing } from "./participation.js";

/** Says how choices are shown and told apart. */
export interface ChoiceRenderer<C> {
  /** What visitors read. The default is the choice itself. */
  readonly label?: ((choice: C) => unknown) | undefined;
  /** What browsers post. The default is the position, so a choice is refused if the list has changed meanwhile. */
  readonly id?: ((choice: C) => string | number | bigint) | undefined;
  readonly disabled?: ((choice: C) => boolean) | undefined;
  /** In a `<select>`, the label of the `<optgroup>` that it stands in. */
  readonly group?: ((choice: C) => string | undefined) | undefined;
}

/** @inline */
export type Choices<C> = ModelLike<readonly C[]>;

export interface ListedOption<C> extends Option<C> {
  readonly label: string;
  readonly group: string | undefined;
}

/** A choice that writes its options by itself, from a list. */
export abstract class ListedChoice<T, C> extends AbstractChoice<T, C> {
  readonly #renderer: ChoiceRenderer<C>;
  /** Where positions are posted: a digest of the list that they refer to, and the revision that first showed it. */
  readonly #offer = this.state<readonly [digest: string, since: number] | undefined>("offer", undefined);
  #choices: Model<readonly C[]>;
  #isOutdated = false;

  constructor(id: string, model: ModelLike<T> | undefined, choices: Choices<C>, renderer: ChoiceRenderer<C> = {}) {
    super(id, model);
    if (!choices) throw new WicketError("usage", `"${id}" needs its choices as the third argument, after the model.`);
    this.#choices = holdModel(this, choices);
    this.#renderer = renderer;
  }

  get choices(): readonly C[] {
    return this.#choices.getObject() ?? [];
  }

  setChoices(choices: Choices<C>): this {
    this.#choices = holdModel(this, choices, this.#choices);
    return this;
  }

  protected override convertInput(values: readonly string[]): T | null {
    if (!this.#isOutdated) return super.convertInput(values);
    this.reject({ key: "ChoicesChanged" });
    return null;
  }

  protected override completeTag(tag: ComponentTag): void {
    super.completeTag(tag);
    const digest = this.#digest;
    const [before] = this.#offer.getObject() ?? [];
    if (digest === undefined || digest === before) return;
    if (before !== undefined) this.clearInput();
    this.#offer.setObject([digest, before === undefined ? 0 : revisionShowing(this)]);
  }

  protected override shownTags(): readonly MarkupTag[] {
    return [];
  }

  /** @internal */
  get $options(): readonly ListedOption<C>[] {
    const { label, id, disabled, group } = this.#renderer;
    const options = this.choices.map((choice, index) => ({
      id: String(id ? id(choice) : index),
      choice,
      label: this.toText(label ? label(choice) : choice),
      isDisabled: disabled?.(choice) ?? false,
      group: group?.(choice),
    }));
    if (id) this.#checkIds(options);
    return options;
  }

  /** @internal */
  override $optionFor(value: unknown, options: readonly Option<C>[]): Option<C> | undefined {
    if (!this.#renderer.id) return super.$optionFor(value, options);
    const wanted = String(this.#renderer.id(value as C));
    return options.find(({ id }) => id === wanted);
  }

  /** @internal */
  override get $hiddenField(): readonly [string, string] | undefined {
    const digest = this.#digest;
    return digest === undefined ? undefined : [this.#digestName, digest];
  }

  /** @internal */
  override $receive(data: PostData): void {
    const digest = this.#digest;
    const [shown = digest, since = 0] = this.#offer.getObject() ?? [];
    const hasChanged = (data.get(this.#digestName) ?? shown) !== digest || since > revisionSeenIn(this.requestCycle);
    this.#isOutdated = hasChanged && data.getAll(this.inputName).some(Boolean);
    super.$receive(data);
  }

  /** @internal */
  protected override $worthKeeping(values: readonly string[]): readonly string[] | undefined {
    return this.#isOutdated ? undefined : values;
  }

  get #digest(): string | undefined {
    if (this.#renderer.id) return undefined;
    return shortHash(JSON.stringify(this.$options.map(({ label, group }) => [label, group])));
  }

  get #digestName(): string {
    return `w:offer:${this.inputName}`;
  }

  /** The empty id means that nothing is chosen. */
  #checkIds(options: readonly ListedOption<C>[]): void {
    const taken = new Set([""]);
    const clash = options.find(({ id }) => taken.size === taken.add(id).size);
    if (!clash) return;
    const reason = `the choice "${clash.label}" of "${this.path}" has the id "${clash.id}", which is empty or taken.`;
    throw new WicketError("duplicate-id", `${reason} Give each choice its own.`);
  }
}
