import { Properties } from "properties-file/parser";
import type { SourceText } from "../../files/source-text.js";
import { type AddEntry, bundleError } from "./entries.js";

/** A comment, a continued line, a malformed `\u` (the group), or any other escape. */
const ESCAPES = /(?<![^\n])[ \t\f]*[#!][^\n]*|\\\n[ \t\f]*[#!]?|(\\u(?!(?:(?:\\\n[ \t\f]*)?[\da-fA-F]){4}))|\\./gs;

/** Reads Java's `.properties` format. */
export function readProperties(source: SourceText, add: AddEntry): void {
  checkEscapes(source);
  let offset = 0;
  for (const node of new Properties(source.text).nodes) {
    if (node.type === "property") add(node.key, node.value, offset + node.leadingWhitespace.length);
    for (const line of node.type === "property" ? node.rawLines : [node.rawLine]) offset += line.length + 1;
  }
}

/** The parser would not say where a malformed escape is. */
function checkEscapes(source: SourceText): void {
  if (!source.text.includes("\\u")) return;
  for (const { 1: malformed, index } of source.text.matchAll(ESCAPES)) {
    if (malformed) throw bundleError(source, index, "\\u needs four hex digits. For a backslash itself, write \\\\.");
  }
}
