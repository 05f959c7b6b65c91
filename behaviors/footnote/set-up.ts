import type { Settings } from "../../src/index.js";
import { ASSETS } from "./display.js";
import { FOOTNOTE_LISTENER } from "./listener.js";

export function setUpFootnotes(settings: Settings): void {
  settings.addRenderListener(FOOTNOTE_LISTENER);
  for (const asset of ASSETS) settings.addResource(asset);
}
