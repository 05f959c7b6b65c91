import {
  escapeHtml,
  HtmlElements,
  joinOutput,
  type MarkupWriter,
  TransparentWebMarkupContainer,
  WicketError,
  writeMessage,
} from "../../src/index.js";
import { checkOptionNames } from "../option-names.js";
import { checkNumbering, type NumberingName } from "./numbering.js";
import { footnoteSettingsIn } from "./settings.js";
import { ListSlot, noteWritten } from "./slots.js";

export interface FootnoteListOptions {
  /** The series that it lists. The default is the notes in no group. */
  readonly group?: string | undefined;
  readonly numbering?: NumberingName | undefined;
  /** Plain text. */
  readonly heading?: string | undefined;
  /** A message. If the key is missing, `heading` serves. */
  readonly headingKey?: string | undefined;
  /** Wraps each note in this tag, and writes nothing else. */
  readonly tagname?: string | undefined;
  /** Added to the element around each note. */
  readonly class?: string | undefined;
}

const HOLDS_NO_TEXT =
  /^(script|style|title|textarea|xmp|plaintext|iframe|noembed|noframes|noscript|template|html|head|body|table|thead|tbody|tfoot|tr|colgroup|ul|ol|dl|menu|select|option|optgroup|datalist|svg|math|picture|video|audio|canvas|object|hgroup|a|button)$/;

/** Lists the notes of the closest scope, as `<wicket:footnoteDescription>` does. Its body may declare named notes. */
export class FootnoteList extends TransparentWebMarkupContainer {
  readonly #options: FootnoteListOptions;

  constructor(id: string, options: FootnoteListOptions = {}) {
    super(id);
    checkOptionNames("a FootnoteList", options, ["group", "numbering", "heading", "headingKey", "tagname", "class"]);
    checkNumbering(options.numbering);
    const tagname = options.tagname?.trim().toLowerCase();
    if (
      tagname !== undefined &&
      (!/^[a-z][a-z\d-]*$/.test(tagname) || HtmlElements.isVoid(tagname) || HOLDS_NO_TEXT.test(tagname))
    ) {
      throw new WicketError(
        "markup",
        `tagname="${options.tagname}" cannot hold the text of a note. Use p, div, li or span.`,
      );
    }
    this.#options = { ...options, tagname, group: options.group?.trim().normalize() || undefined };
  }

  protected override onComponentTagBody(out: MarkupWriter): void {
    if (footnoteSettingsIn(out.render).mode === "omit") return;
    const { group, numbering, tagname, class: classes } = this.#options;
    const options = { group, numbering, tagname, class: classes?.trim() || undefined, heading: this.#heading(out) };
    noteWritten(out.render);
    out.writeSlot(
      new ListSlot(
        options,
        out.capture(() => super.onComponentTagBody(out)),
        this.markupTag,
      ),
    );
  }

  #heading(out: MarkupWriter): string | undefined {
    const { heading, headingKey: key } = this.#options;
    const { localizer } = this.application;
    const message = key ? localizer.find(key, this) : undefined;
    if (key && message) return joinOutput(out.capture(() => writeMessage(out, key, message.text, { component: this })));
    return escapeHtml(heading ?? (key ? localizer.missing(key, this) : "")) || undefined;
  }
}
