import { WicketError } from "../../errors/wicket-error.js";
import type { SourceText } from "../../files/source-text.js";

/** Is told of each entry of a bundle, with the offset at which it starts. */
export type AddEntry = (key: string, text: string, offset: number) => void;

export function bundleError(source: SourceText, offset: number, reason: string): WicketError {
  return new WicketError("properties", reason, { at: source.locate(offset) });
}
