import { Component } from "../component/component.js";
import { visitTree } from "../component/tree.js";
import { didYouMean } from "../errors/did-you-mean.js";
import { WicketError } from "../errors/wicket-error.js";
import { escapeHtml } from "../html/escape.js";
import type { MarkupWriter } from "../render/markup-writer.js";
import type { FeedbackLevel, FeedbackMessage } from "./feedback-message.js";

const LEVELS: readonly FeedbackLevel[] = ["debug", "info", "success", "warning", "error", "fatal"];

/** Which messages a panel shows. They must pass all that is given. */
export interface FeedbackPanelOptions {
  /** Only those of this component and of those inside it, and none of the session. */
  readonly within?: Component;
  /** Only those of this level and above. */
  readonly level?: FeedbackLevel;
  readonly filter?: (message: FeedbackMessage) => boolean;
}

/** Lists the messages of the session and of the page's components. It is rendered last, so it misses none. */
export class FeedbackPanel extends Component {
  readonly #options: FeedbackPanelOptions;

  constructor(id: string, options: FeedbackPanelOptions = {}) {
    super(id);
    const { level } = options;
    if (level !== undefined && !LEVELS.includes(level)) {
      const remedy = didYouMean(level, LEVELS) || ` There are ${LEVELS.join(", ")}.`;
      throw new WicketError("usage", `"${level}" is no level of feedback.${remedy}`);
    }
    this.#options = options;
    this.setDeferred(true);
  }

  /** What it shows: the session's messages, then those of the components in their order. */
  get messages(): readonly FeedbackMessage[] {
    const { within, level = "debug", filter } = this.#options;
    const session = within ? undefined : this.currentRender?.cycle?.session;
    const all = [...(session?.feedbackMessages ?? [])];
    visitTree(within ?? this.page, (component) => void all.push(...component.feedbackMessages));
    return all.filter(
      (message) => LEVELS.indexOf(message.level) >= LEVELS.indexOf(level) && (filter?.(message) ?? true),
    );
  }

  /** The class of a message's `li`, such as `feedbackPanelERROR`. */
  protected cssClassOf(message: FeedbackMessage): string {
    return `feedbackPanel${message.level.toUpperCase()}`;
  }

  protected override onComponentTagBody(out: MarkupWriter): void {
    const { messages } = this;
    if (messages.length === 0) return;
    out.writeMarkup('<ul class="feedbackPanel">');
    for (const message of messages) {
      const text = this.escapeModelStrings ? escapeHtml(message.text) : message.text;
      out.writeMarkup(`<li class="${escapeHtml(this.cssClassOf(message))}"><span>${text}</span></li>`);
      message.markRendered();
    }
    out.writeMarkup("</ul>");
  }
}

/** Lists the messages of one field. */
export class ComponentFeedbackPanel extends FeedbackPanel {
  constructor(id: string, field: Component) {
    super(id, { within: field });
  }
}
