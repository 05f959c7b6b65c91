import { entityFor, escapeHtml } from "../html/escape.js";

const UNIT = 2;
const PAIR = 2 * UNIT;
/** A longer text is searched and joined faster than it is copied. */
const LONG_TEXT = 200;

/** Markup in the form that is copied fastest: as UTF-16, two code units to a number. */
export interface Packed {
  readonly pairs: readonly number[];
  readonly size: number;
}

export function pack(html: string): Packed {
  const pairs: number[] = [];
  for (let index = 0; index < html.length; index += 2) {
    pairs.push(html.charCodeAt(index) | (html.charCodeAt(index + 1) << 16));
  }
  return { pairs, size: html.length * UNIT };
}

/** By character code, up to the highest that has one. */
const ENTITIES = Array.from({ length: 0x3f }, (_, code) => entityFor(code)).map((text) => (text ? pack(text) : null));
const LONGEST_ENTITY = Math.max(...ENTITIES.map((entity) => entity?.size ?? 0));

/**
 * Joins many short pieces by copying them into a buffer. Joined with `+` they would be a tree, which takes longer to
 * build, longer again to flatten, and which the garbage collector copies for as long as it lives.
 */
export class TextBuilder {
  #bytes = Buffer.alloc(32_768);
  #view = viewOf(this.#bytes);
  #size = 0;
  #finished = "";

  addMarkup(markup: Packed): void {
    this.#reserve(markup.size);
    this.#size = copy(markup, this.#view, this.#size);
  }

  addText(text: string): void {
    if (text.length > LONG_TEXT) {
      this.#finished = this.take() + escapeHtml(text);
      return;
    }
    this.#reserve(text.length * LONGEST_ENTITY);
    const view = this.#view;
    let offset = this.#size;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const entity = code < 0x3f ? ENTITIES[code] : null;
      if (entity !== null) offset = copy(entity as Packed, view, offset);
      else {
        view.setUint16(offset, code, true);
        offset += UNIT;
      }
    }
    this.#size = offset;
  }

  /** Gives all that was added, and starts anew. */
  take(): string {
    const text = this.#finished + this.#bytes.toString("utf16le", 0, this.#size);
    this.#finished = "";
    this.#size = 0;
    return text;
  }

  #reserve(size: number): void {
    // One unit more, since the last pair of an odd number is written whole.
    if (this.#size + size + UNIT > this.#bytes.length) this.#makeRoom(size + UNIT);
  }

  #makeRoom(size: number): void {
    this.#finished = this.take();
    if (size <= this.#bytes.length) return;
    this.#bytes = Buffer.alloc(size);
    this.#view = viewOf(this.#bytes);
  }
}

function viewOf({ buffer, byteOffset, length }: Buffer): DataView {
  return new DataView(buffer, byteOffset, length);
}

/** Returns the offset after it. */
function copy({ pairs, size }: Packed, view: DataView, offset: number): number {
  for (let index = 0; index < pairs.length; index++) view.setInt32(offset + index * PAIR, pairs[index] as number, true);
  return offset + size;
}
