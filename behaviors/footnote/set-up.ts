import type { Settings } from "../../src/index.js";
import { FOOTNOTE_LISTENER } from "./listener.js";

export function setUpFootnotes(settings: Settings): void {
  settings.addRenderListener(FOOTNOTE_LISTENER);
}
