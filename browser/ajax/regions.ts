/** Finds the pairs of comments around regions. It walks the document once, and after that only what is new. */
export class Regions {
  #comments: Map<string, Set<Comment>> | undefined;

  /** Each place where the region stands. */
  find(key: string): [start: Comment, end: Comment][] {
    const ends = this.#named(`${key}]`);
    return this.#named(`[${key}`).flatMap((start, index) => {
      const end = ends[index];
      return end ? [[start, end] as [Comment, Comment]] : [];
    });
  }

  /** Takes in the comments of nodes that were added or morphed. */
  index(nodes: readonly Node[]): void {
    const comments = this.#comments;
    if (!comments) return;
    for (const root of nodes) {
      const iterator = document.createNodeIterator(root, NodeFilter.SHOW_COMMENT);
      for (let node = iterator.nextNode(); node instanceof Comment; node = iterator.nextNode()) {
        comments.set(node.data, (comments.get(node.data) ?? new Set()).add(node));
      }
    }
  }

  /** Morphing removes comments and gives them other texts, so each is checked. */
  #named(text: string): Comment[] {
    if (!this.#comments) {
      this.#comments = new Map();
      this.index([document]);
    }
    return [...(this.#comments.get(text) ?? [])]
      .filter((comment) => comment.isConnected && comment.data === text)
      .sort((one, other) => (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  }
}

/** The nodes between two comments, which are made siblings if they are not. */
export function nodesBetween(start: Comment, end: Comment): ChildNode[] {
  if (start.parentNode !== end.parentNode) {
    // The parser opened or closed an element in between, as it opens a tbody for the first row.
    const range = new Range();
    range.setStartAfter(start);
    range.setEndBefore(end);
    range.deleteContents();
    end.before(start);
  }
  const nodes: ChildNode[] = [];
  for (let node = start.nextSibling; node && node !== end; node = node.nextSibling) nodes.push(node);
  return nodes;
}
