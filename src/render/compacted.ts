/** Short enough for the pieces of a chunk to be freed young, and long enough for compacting to pay. */
export const CHUNK_LENGTH = 16_000;

/**
 * The same text, in one piece. Text that is built with `+` is a tree of its pieces until something reads it, and the
 * garbage collector would copy the tree of a large page again and again.
 */
export function compacted(text: string): string {
  return Number.isNaN(text.charCodeAt(0)) ? "" : text;
}
