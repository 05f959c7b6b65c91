import type { Render } from "../../src/index.js";
import type { FootnoteDisplay } from "./settings.js";

/** Adds to the head of a page with notes what its displays need. */
export function contributeDisplays(_render: Render, _displays: ReadonlySet<FootnoteDisplay>): void {}
