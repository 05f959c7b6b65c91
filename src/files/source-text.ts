import type { SourceLocation } from "../errors/wicket-error.js";

/** The decoded text of a template or bundle, which can say where an offset lies. */
export class SourceText {
  readonly file: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  locate(offset: number): SourceLocation {
    this.#lineStarts ??= lineStartsOf(this.text);
    const starts = this.#lineStarts;
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    const start = starts[low] as number;
    const sourceLine = this.text.slice(start, starts[low + 1]).trimEnd();
    return { file: this.file, line: low + 1, column: offset - start + 1, sourceLine };
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let index = 0; index < text.length; index++) {
    const isBreak = text[index] === "\n" || (text[index] === "\r" && text[index + 1] !== "\n");
    if (isBreak) starts.push(index + 1);
  }
  return starts;
}
