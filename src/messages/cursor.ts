/** A position in a text that a parser moves through. */
export class Cursor {
  readonly text: string;
  offset = 0;

  constructor(text: string) {
    this.text = text;
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** Moves past a literal text, if it stands here. */
  skip(literal: string): boolean {
    const found = this.text.startsWith(literal, this.offset);
    if (found) this.offset += literal.length;
    return found;
  }

  /** Moves past a match of a sticky expression, if there is one here. */
  match(expression: RegExp): RegExpExecArray | undefined {
    expression.lastIndex = this.offset;
    const match = expression.exec(this.text) ?? undefined;
    if (match) this.offset = expression.lastIndex;
    return match;
  }

  /** Moves past the next `end`, and returns what stands before it. */
  until(end: string): string | undefined {
    const index = this.text.indexOf(end, this.offset);
    if (index === -1) return undefined;
    const passed = this.text.slice(this.offset, index);
    this.offset = index + end.length;
    return passed;
  }
}
