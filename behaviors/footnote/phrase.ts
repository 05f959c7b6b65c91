import { escapeHtml } from "../../src/index.js";

type Role = "doc-noteref" | "doc-backlink";

/** The words, with `${marker}` in them, that name the links of one role. */
export class Phrase {
  readonly words: string;
  readonly #markup: readonly string[];

  constructor(words: string, role: Role) {
    this.words = words;
    this.#markup = `" role="${role}" aria-label="${escapeHtml(words)}">`.split("${marker}");
  }

  text(marker: string): string {
    return this.words.split("${marker}").join(marker);
  }

  /** All of a link's start tag that follows its URL. */
  endOfTag(escapedMarker: string): string {
    const parts = this.#markup;
    return parts.length === 2 ? parts[0] + escapedMarker + parts[1] : parts.join(escapedMarker);
  }
}

const lastUsed: Partial<Record<Role, Phrase>> = {};

export function phraseFor(words: string, role: Role): Phrase {
  if (lastUsed[role]?.words !== words) lastUsed[role] = new Phrase(words, role);
  return lastUsed[role];
}
