import { SourceText } from "./source-text.js";

/** Turns the bytes of a template or bundle into text with LF line endings. */
export function decodeSource(file: string, bytes: Uint8Array): SourceText {
  return new SourceText(file, new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n"));
}
