import type { SourceText } from "../../files/source-text.js";
import { Cursor } from "../cursor.js";
import { type AddEntry, bundleError } from "./entries.js";

const BLANK = /[ \t\f\n]*/y;
const COMMENT = /[#!][^\n]*/y;
const CONTINUATION = /\\(?:\n[ \t\f]*|$)/y;
const SPACE = /[ \t\f]+/y;
const SEPARATOR = /[=:]/y;
const KEY_TEXT = /[^\\\n \t\f=:]+/y;
const VALUE_TEXT = /[^\\\n]+/y;
const ESCAPE = /\\(.)/sy;
const HEX_DIGIT = /[\da-f]/iy;
const CONTROLS: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };

/** Reads Java's `.properties` format in one pass, and keeps nothing for blank lines and comments. */
export function readProperties(source: SourceText, add: AddEntry): void {
  new PropertiesReader(source).read(add);
}

class PropertiesReader extends Cursor {
  constructor(private readonly source: SourceText) {
    super(source.text);
  }

  read(add: AddEntry): void {
    for (this.match(BLANK); !this.atEnd; this.match(BLANK)) {
      if (this.match(COMMENT) || this.match(CONTINUATION)) continue;
      const start = this.offset;
      const key = this.#text(KEY_TEXT);
      while (this.#next(SPACE));
      this.#next(SEPARATOR);
      while (this.#next(SPACE));
      add(key, this.#text(VALUE_TEXT), start);
    }
  }

  #text(plain: RegExp): string {
    const pieces: string[] = [];
    for (;;) {
      const piece = this.#next(plain) ?? this.#escape();
      if (piece === undefined) return pieces.join("");
      pieces.push(piece);
    }
  }

  #escape(): string | undefined {
    const start = this.offset;
    const sign = this.match(ESCAPE)?.[1];
    if (sign !== "u") return sign && (CONTROLS[sign] ?? sign);
    const digits = Array.from({ length: 4 }, () => this.#next(HEX_DIGIT)).join("");
    if (digits.length === 4) return String.fromCharCode(Number.parseInt(digits, 16));
    throw bundleError(this.source, start, "\\u needs four hex digits. For a backslash itself, write \\\\.");
  }

  /** A line may be continued anywhere, even within a key or an escape. */
  #next(expression: RegExp): string | undefined {
    while (this.match(CONTINUATION));
    return this.match(expression)?.[0];
  }
}
