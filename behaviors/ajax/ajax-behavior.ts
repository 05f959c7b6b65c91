import {
  type Component,
  type ComponentTag,
  type HeaderResponse,
  type RequestListener,
  WebPage,
  WicketError,
} from "../../src/index.js";
import { indicatorIdOf } from "./ajax-indicator-appender.js";
import { AjaxRequestTarget } from "./ajax-request-target.js";
import { checkAttributes } from "./attribute-checks.js";
import { CallListenerItem } from "./call-listener-item.js";
import { CallingBehavior, callsOf, describeCall, type Trigger } from "./calls.js";
import { AJAX_HEAD_ITEMS } from "./head-items.js";
import { CALLS_ATTRIBUTE, type CallDescription } from "./protocol.js";
import { markAsUsingAjax } from "./regions.js";
import type { AjaxRequestAttributes } from "./request-attributes.js";

/** Answers a call. It may be asynchronous. */
export type AjaxHandler = (target: AjaxRequestTarget) => unknown;

/** What all Ajax behaviors share: they describe a call in their component's tag, and answer it with an update. */
export abstract class AjaxBehavior extends CallingBehavior implements RequestListener {
  readonly rendersPage = false;
  readonly #attributes: AjaxRequestAttributes;
  readonly #listeners: readonly CallListenerItem[] | undefined;
  #component: Component | undefined;

  constructor(attributes: AjaxRequestAttributes) {
    super();
    checkAttributes(attributes);
    this.#attributes = attributes;
    this.#listeners = attributes.callListeners?.map((listener) => new CallListenerItem(listener));
  }

  get component(): Component {
    if (this.#component) return this.#component;
    throw new WicketError("usage", `this ${this.constructor.name} has no component yet. Add it to one first.`);
  }

  /** @internal None, while it makes no call. */
  protected abstract describeTrigger(): Trigger | undefined;

  /** @internal */
  protected abstract respond(target: AjaxRequestTarget): unknown;

  override bind(component: Component): void {
    if (this.#component && this.#component !== component) {
      const reason = `this ${this.constructor.name} already belongs to "${this.#component.id}".`;
      throw new WicketError("usage", `${reason} Make another for "${component.id}".`);
    }
    this.#component = component;
    if (!(component instanceof WebPage)) component.setOutputMarkupId(true);
  }

  override onComponentTag(component: Component, tag: ComponentTag): void {
    if (component instanceof WebPage || tag.get(CALLS_ATTRIBUTE) !== undefined) return;
    if (component.renderBodyOnly || tag.markupTag.isWicketTag) {
      const reason = `"${component.id}" has an Ajax behavior, but writes no tag to carry it.`;
      throw tag.markupTag.error(`${reason} Give it an HTML tag, and leave renderBodyOnly off.`, "usage");
    }
    const calls = component.currentRender?.cycle && callsOf(component);
    if (calls) tag.put(CALLS_ATTRIBUTE, calls);
  }

  /** Outside a request, as in a mail, there is no server to call. */
  override renderHead({ currentRender: render }: Component, head: HeaderResponse): void {
    if (!render?.cycle) return;
    markAsUsingAjax(render);
    for (const item of AJAX_HEAD_ITEMS) head.render(item);
    for (const item of this.#listeners ?? []) head.render(item);
  }

  async onRequest(component: Component): Promise<void> {
    await AjaxRequestTarget.answer(component.page, (target) => this.respond(target));
  }

  /** @internal */
  [describeCall](component: Component): CallDescription | undefined {
    const trigger = this.describeTrigger();
    if (!trigger) return undefined;
    const { extraParameters, callListeners: _, indicator = indicatorIdOf(component), ...plain } = this.#attributes;
    return {
      id: component.behaviors.indexOf(this),
      url: component.urlForListener(this),
      ...plain,
      ...trigger,
      parameters: extraParameters,
      indicator,
      listeners: this.#listeners?.map(({ name }) => name),
    };
  }
}
