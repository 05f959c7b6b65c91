import { HtmlElements } from "../html/elements.js";
import { type Attribute, type StartTag, scan, type TagSink } from "./scanner.js";

/** What the HTML around the variables of a message asks of their values, beyond being escaped. */
export interface VariablePlaces {
  /** The index of a variable that stands where no escaping keeps a value from being markup or code. */
  readonly unsafe: number | undefined;
  /** The URLs that hold variables: their texts, with the index of a variable between each two. */
  readonly urls: readonly (readonly (string | number)[])[];
}

// A control character, which no entity decodes to and HTML treats as a letter everywhere but at the start of a tag.
const SIGN = "\0";
const MARK = /\0(\d+)\0/;

/** Finds out where the gaps between these pieces of HTML lie. */
export function placesBetween(texts: readonly string[]): VariablePlaces {
  const html = texts
    .map((text, index) => (index === 0 ? "" : SIGN + (index - 1) + SIGN) + text.replaceAll(SIGN, " "))
    .join("");
  const finder = new PlaceFinder(html);
  scan(html, 0, html.length, finder);
  return finder.finish();
}

class PlaceFinder implements TagSink {
  readonly #html: string;
  readonly #urls: (string | number)[][] = [];
  #unsafe: number | undefined;
  /** Where the body of the open script or style starts. */
  #codeStart: number | undefined;

  constructor(html: string) {
    this.#html = html;
  }

  startTag({ name, attributes, end }: StartTag): void {
    this.#refuse(name);
    for (const attribute of attributes) if (attribute.source.includes(SIGN)) this.#takeAttribute(attribute);
    if (/^(script|style)$/i.test(name)) this.#codeStart ??= end;
  }

  endTag(name: string, start: number, end: number): void {
    const endsCode = /^(script|style)$/i.test(name);
    this.#refuse(this.#html.slice(endsCode ? (this.#codeStart ?? start) : start, end));
    if (endsCode) this.#codeStart = undefined;
  }

  unfinished(start: number): void {
    this.#refuse(this.#html.slice(start));
  }

  /** Inside SVG, a title's content is markup after all. */
  embedded(start: number, end: number): void {
    scan(this.#html, start, end, this);
  }

  comment(): void {}

  finish(): VariablePlaces {
    if (this.#codeStart !== undefined) this.unfinished(this.#codeStart);
    this.#refuse(/<[/!]?\0\d+\0/.exec(this.#html)?.[0] ?? "");
    return { unsafe: this.#unsafe, urls: this.#urls };
  }

  #takeAttribute({ name, value, source }: Attribute): void {
    const isQuoted = /^[^=]+=[\t\n\f\r ]*["']/.test(source);
    if (!isQuoted || name.includes(SIGN) || /^(on|srcdoc$)/.test(name)) this.#refuse(source);
    else if (HtmlElements.isUrlAttribute(name)) {
      this.#urls.push(value.split(MARK).map((piece, index) => (index % 2 === 1 ? Number(piece) : piece)));
    }
  }

  #refuse(html: string): void {
    const index = MARK.exec(html)?.[1];
    if (index !== undefined) this.#unsafe ??= Number(index);
  }
}
