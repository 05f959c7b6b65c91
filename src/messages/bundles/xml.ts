import { decodeXML } from "entities/decode";
import type { SourceText } from "../../files/source-text.js";
import { Cursor } from "../cursor.js";
import { type AddEntry, bundleError } from "./entries.js";

const SPACE = /\s*/y;
const DOCTYPE = /<!DOCTYPE[^[>]*([[>])/iy;
const TAG_NAME = /<([\w:.-]+)/y;
const ATTRIBUTE = /\s+([\w:.-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;
const END_TAG = /<\/([\w:.-]+)\s*>/y;
const CHARACTERS = /[^<]+/y;
const UNKNOWN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;

interface StartTag {
  readonly name: string;
  readonly key: string | undefined;
  readonly isEmpty: boolean;
  readonly start: number;
}

/** Reads Java's XML format for properties. It never reads a DTD, so it loads and expands no entity. */
export function readXml(source: SourceText, add: AddEntry): void {
  new XmlReader(source, add).read();
}

class XmlReader extends Cursor {
  constructor(
    private readonly source: SourceText,
    private readonly add: AddEntry,
  ) {
    super(source.text);
  }

  read(): void {
    this.#skipAsides();
    if (this.match(DOCTYPE)?.[1] === "[")
      throw this.#error("a bundle may not declare entities. Take out the [ … ] of the DOCTYPE.", this.offset - 1);
    this.#skipAsides();
    const root = this.#startTag("properties");
    if (!root.isEmpty) this.#entries(root);
    this.#skipAsides();
    if (!this.atEnd) throw this.#error("nothing may follow </properties>. Move this inside.");
  }

  #entries(root: StartTag): void {
    for (this.#skipAsides(); !this.#endTag(root); this.#skipAsides()) {
      const tag = this.#startTag("entry", "comment");
      const text = tag.isEmpty ? "" : this.#content(tag);
      if (tag.name === "comment") continue;
      if (tag.key === undefined) throw this.#error('this <entry> has no key. Add key="…".', tag.start);
      this.add(tag.key, text, tag.start);
    }
  }

  #content(tag: StartTag): string {
    let text = "";
    while (!this.#endTag(tag)) {
      const start = this.offset;
      const characters = this.match(CHARACTERS)?.[0];
      if (characters) text += this.#decode(characters, start);
      else if (this.skip("<![CDATA[")) text += this.#through("]]>", start);
      else if (!this.#skipAside())
        throw this.#error(`<${tag.name}> holds only text. Close it, or put its markup into <![CDATA[ … ]]>.`);
    }
    return text;
  }

  #startTag(...names: string[]): StartTag {
    const start = this.offset;
    const name = this.match(TAG_NAME)?.[1]?.toLowerCase();
    if (!name || !names.includes(name)) throw this.#error(`<${names[0]}> must stand here.`, start);
    let key: string | undefined;
    for (let attribute = this.match(ATTRIBUTE); attribute; attribute = this.match(ATTRIBUTE)) {
      const value = (attribute[2] ?? attribute[3] ?? "").replace(/[\t\n]/g, " ");
      if (attribute[1]?.toLowerCase() === "key") key = this.#decode(value, this.offset - 1 - value.length);
    }
    const end = this.match(TAG_END);
    if (!end) throw this.#error(`this <${name}> is malformed. Put its attributes' values in quotes, and end it.`);
    return { name, key, isEmpty: end[1] === "/", start };
  }

  #endTag({ name, start }: StartTag): boolean {
    const found = this.match(END_TAG)?.[1]?.toLowerCase();
    if (found === name) return true;
    if (found || this.atEnd) throw this.#error(`this <${name}> is not closed. Add </${name}>.`, start);
    return false;
  }

  #skipAsides(): void {
    do this.match(SPACE);
    while (this.#skipAside());
  }

  /** Skips a comment or a processing instruction. */
  #skipAside(): boolean {
    const start = this.offset;
    if (this.skip("<!--")) this.#through("-->", start);
    else if (this.skip("<?")) this.#through("?>", start);
    return this.offset > start;
  }

  #through(end: string, start: number): string {
    const passed = this.until(end);
    if (passed === undefined) throw this.#error(`this is not closed. Add ${end}.`, start);
    return passed;
  }

  #decode(characters: string, start: number): string {
    const unknown = characters.search(UNKNOWN_ENTITY);
    if (unknown === -1) return decodeXML(characters);
    throw this.#error("XML knows no such entity. Write &amp; for an ampersand, or the character.", start + unknown);
  }

  #error(reason: string, offset = this.offset): Error {
    return bundleError(this.source, offset, reason);
  }
}
