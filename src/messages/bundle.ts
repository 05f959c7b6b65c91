import type { SourceLocation } from "../errors/wicket-error.js";
import type { SourceText } from "../files/source-text.js";
import { readJson } from "./bundles/json.js";
import { readProperties } from "./bundles/properties.js";
import { readXml } from "./bundles/xml.js";

/** A message's text, and where it is written if it comes from a file. */
export interface Message {
  readonly text: string;
  readonly location?: SourceLocation | undefined;
}

export type Bundle = ReadonlyMap<string, Message>;

/** Of files with the same name, the first of these kinds hides the others. */
export const BUNDLE_EXTENSIONS = [".properties", ".utf8.properties", ".properties.xml", ".json"] as const;

/** Parses a decoded bundle, in the format that its file's name says. Of entries with one key, the last wins. */
export function parseBundle(source: SourceText): Bundle {
  const name = source.file.toLowerCase();
  const read = name.endsWith(".xml") ? readXml : name.endsWith(".json") ? readJson : readProperties;
  const bundle = new Map<string, Message>();
  read(source, (key, text, offset) => bundle.set(key, new FileMessage(text, source, offset)));
  return bundle;
}

class FileMessage implements Message {
  readonly text: string;
  readonly #source: SourceText;
  readonly #offset: number;

  constructor(text: string, source: SourceText, offset: number) {
    this.text = text;
    this.#source = source;
    this.#offset = offset;
  }

  get location(): SourceLocation {
    return this.#source.locate(this.#offset);
  }
}
