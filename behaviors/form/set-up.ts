import type { Settings } from "../../src/index.js";
import { FORM_SCRIPT } from "./form-component-updating-behavior.js";

export function setUpForms(settings: Settings): void {
  settings.addResource(FORM_SCRIPT);
}
