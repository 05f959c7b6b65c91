import { MessageTable } from "../../src/index.js";

/** The words that we generate, by locale. A bundle of the application that has one of these keys goes first. */
export const WORDS = new MessageTable({
  "": {
    "Footnote.marker": "Footnote ${marker}",
    "Footnote.backlink": "Back to reference ${marker}",
    "Footnote.list": "Footnotes",
  },
  de: {
    "Footnote.marker": "Fußnote ${marker}",
    "Footnote.backlink": "Zurück zum Verweis ${marker}",
    "Footnote.list": "Fußnoten",
  },
});
