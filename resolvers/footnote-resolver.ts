import { FootnoteBehavior, type FootnoteOptions } from "../behaviors/index.js";
import {
  type Behavior,
  type Component,
  type ComponentResolver,
  type MarkupContainer,
  type MarkupTag,
  type MarkupWriter,
  type Message,
  type Output,
  TransparentWebMarkupContainer,
  writeMessage,
} from "../src/index.js";
import { variableTagsOf } from "./message-resolver.js";

const LABEL_ATTRIBUTES = [
  { name: "key", description: "The message that stands before the marker." },
  { name: "label", description: "Plain text that stands before the marker. It serves when the key is missing." },
];

const NOTE_ATTRIBUTES: readonly { name: keyof FootnoteOptions; description: string; values?: string[] }[] = [
  { name: "text", description: "The note, as plain text. It wins over the body." },
  {
    name: "textKey",
    description: "The note, as a message. It wins over text and the body, which serve when it is missing.",
  },
  { name: "marker", description: "A marker of your choice, such as *, in place of a number." },
  { name: "image", description: "The URL of an image that is shown as the marker." },
  { name: "class", description: "Added to the marker's anchor." },
  { name: "descriptionClass", description: "Added to the element around the note." },
  { name: "name", description: "Names the note, so that ref can cite it." },
  { name: "ref", description: "Cites the note of this name, declared before or after." },
  { name: "detail", description: "A sub-reference, such as a page. Each is listed under its note." },
  { name: "group", description: "A series of its own, with its own list." },
  { name: "lang", description: "The language of the note's text." },
  { name: "dir", description: "The direction of the note's text.", values: ["auto", "ltr", "rtl"] },
];

/** `<wicket:footnote>` and the attribute `wicket:footnote="textKey"`. */
export class FootnoteResolver implements ComponentResolver {
  readonly name = "footnote";
  readonly tags = [
    {
      name: "footnote",
      description: "Cites a note. The body is the note; it may hold markup, components and other notes.",
      attributes: [...LABEL_ATTRIBUTES, ...NOTE_ATTRIBUTES],
    },
  ];
  readonly attributes = [{ name: "footnote", description: "Gives this element the note whose message has this key." }];

  resolve(_container: MarkupContainer, tag: MarkupTag): Component {
    return new FootnoteLabel(tag);
  }

  resolveAttribute(_component: Component, tag: MarkupTag, _name: string, textKey: string): Behavior {
    if (textKey.trim() === "") throw tag.error("wicket:footnote needs the key of the note's message as its value.");
    return new FootnoteBehavior({ textKey: textKey.trim() });
  }
}

/** Writes the label. Its behavior writes the marker, and comes back to it for a note that needs the tag's body. */
class FootnoteLabel extends TransparentWebMarkupContainer {
  readonly #tag: MarkupTag;
  #message: Message | undefined;
  #showsBody = true;

  constructor(tag: MarkupTag) {
    super(tag.id);
    this.#tag = tag;
    const options: Record<string, string> = {};
    for (const written of tag.attributeNames) {
      const option = NOTE_ATTRIBUTES.find(({ name }) => name.toLowerCase() === written);
      if (option) options[option.name] = tag.getAttribute(written) as string;
    }
    this.add(new TagFootnote(options));
  }

  /** Says whether it has: a plain text, or a missing key with nothing to serve for it, is the behavior's business. */
  writeNote(out: MarkupWriter, textKey: string | undefined): boolean {
    if (this.#showsBody) super.onComponentTagBody(out);
    else if (this.#message && textKey) {
      const children = this.#variables.map(([name, tag]): [string, Output] => [
        name,
        out.capture(() => this.renderChildTag(tag, out)),
      ]);
      writeMessage(out, textKey, this.#message.text, { component: this, children: new Map(children) });
    }
    return this.#showsBody || this.#message !== undefined;
  }

  protected override onConfigure(): void {
    const tag = this.#tag;
    const textKey = tag.getAttribute("textkey")?.trim();
    this.#message = textKey ? this.application.localizer.find(textKey, this) : undefined;
    this.#showsBody = !this.#message && tag.getAttribute("text") === undefined && !(textKey && tag.isBlank);
  }

  protected override shownTags(tag: MarkupTag): readonly MarkupTag[] {
    return this.#showsBody ? tag.children : this.#variables.map(([, child]) => child);
  }

  protected override onComponentTagBody(out: MarkupWriter): void {
    const key = this.#tag.getAttribute("key")?.trim();
    const label = this.#tag.getAttribute("label");
    const message = key ? this.application.localizer.find(key, this) : undefined;
    if (key && message) writeMessage(out, key, message.text, { component: this });
    else if (label !== undefined || key) out.write(label ?? this.application.localizer.missing(key as string, this));
  }

  /** Under a message the body is a preview, apart from the components that the message has as variables. */
  get #variables(): [name: string, tag: MarkupTag][] {
    const text = this.#message?.text;
    return text === undefined ? [] : variableTagsOf(this.#tag).filter(([name]) => text.includes(`\${${name}}`));
  }
}

class TagFootnote extends FootnoteBehavior {
  protected override writeNote(
    label: FootnoteLabel,
    out: MarkupWriter,
    text: string | undefined,
    textKey: string | undefined,
  ): void {
    if (!label.writeNote(out, textKey)) super.writeNote(label, out, text, textKey);
  }
}
