import type { SourceText } from "../../files/source-text.js";
import { Cursor } from "../cursor.js";
import { type AddEntry, bundleError } from "./entries.js";

const SPACE = /[ \t\n]*/y;
const UNESCAPED = /[^"\\\n]*/y;
/** Each key repeats the names above it, so without a limit a small file could fill the memory. */
const LONGEST_PREFIX = 500;

/** Reads an object of texts, in which nested objects give dotted keys. `JSON.parse` would not tell their places. */
export function readJson(source: SourceText, add: AddEntry): void {
  new JsonReader(source, add).read();
}

class JsonReader extends Cursor {
  constructor(
    private readonly source: SourceText,
    private readonly add: AddEntry,
  ) {
    super(source.text);
  }

  read(): void {
    this.match(SPACE);
    if (this.atEnd) return;
    if (!this.#sign("{")) throw this.#error("a JSON bundle must be an object. If this file is no bundle, rename it.");
    this.#members("");
    if (!this.atEnd) throw this.#error("the bundle's object has ended before this. Check the braces.");
  }

  #members(prefix: string): void {
    if (prefix.length > LONGEST_PREFIX) throw this.#error(`keys nest past ${LONGEST_PREFIX} characters. Shorten them.`);
    if (this.#sign("}")) return;
    do this.#member(prefix);
    while (this.#sign(","));
    if (!this.#sign("}")) throw this.#error("a comma or a closing brace is missing here.");
  }

  #member(prefix: string): void {
    const start = this.offset;
    const name = this.#string();
    if (name === undefined)
      throw this.#error("a key in double quotes must stand here. JSON has no comments and no trailing commas.");
    if (!this.#sign(":")) throw this.#error("a colon must follow the key.");
    const key = prefix + name;
    const text = this.#string();
    if (text !== undefined) this.add(key, text, start);
    else if (this.#sign("{")) this.#members(`${key}.`);
    else throw this.#error(`"${key}" must be a text in double quotes or an object. If this is no bundle, rename it.`);
  }

  #string(): string | undefined {
    const start = this.offset;
    if (!this.skip('"')) return undefined;
    while (this.match(UNESCAPED) && this.skip("\\") && !this.atEnd) this.offset++;
    if (!this.skip('"')) throw this.#error("this text does not end on its line. Close it, or write \\n.", start);
    const literal = this.text.slice(start, this.offset);
    this.match(SPACE);
    try {
      return JSON.parse(literal);
    } catch {
      throw this.#error("this text has a malformed escape or a control character. Write \\\\ or \\t.", start);
    }
  }

  #sign(sign: string): boolean {
    return this.skip(sign) && this.match(SPACE) !== undefined;
  }

  #error(reason: string, offset = this.offset): Error {
    return bundleError(this.source, offset, reason);
  }
}
