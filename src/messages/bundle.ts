import { Properties } from "properties-file/parser";
import type { SourceLocation } from "../errors/wicket-error.js";
import type { SourceText } from "../files/source-text.js";

/** A message's text, and where it is written if it comes from a file. */
export interface Message {
  readonly text: string;
  readonly location?: SourceLocation | undefined;
}

export type Bundle = ReadonlyMap<string, Message>;

/** Of files with the same name, the first of these kinds hides the others. */
export const BUNDLE_EXTENSIONS = [".properties", ".utf8.properties", ".properties.xml", ".json"] as const;

/** Parses a bundle, in the format that its file's name says. */
export function parseBundle(source: SourceText): Bundle {
  return new Map(Object.entries(new Properties(source.text).toObject()).map(([key, text]) => [key, { text }]));
}
