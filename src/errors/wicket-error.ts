/** The kinds of error that the engine raises. Extensions add their own. */
export type ErrorCode =
  | "markup"
  | "component-not-found"
  | "component-not-rendered"
  | "duplicate-id"
  | "missing-resource"
  | "message-variable"
  | "message-format"
  | "not-allowed"
  | "properties"
  | "conversion"
  | "encoding"
  | "model"
  | "state"
  | "usage"
  | "limit"
  | (string & {});

/** A place in a template or bundle. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The text of that line. */
  readonly sourceLine?: string;
}

/** Every error that the library raises. Its message says where, what, and what to do. */
export class WicketError extends Error {
  override readonly name = "WicketError";
  readonly code: ErrorCode;
  /** The message without the place. */
  readonly reason: string;
  file: string | undefined;
  line: number | undefined;
  column: number | undefined;
  sourceLine: string | undefined;

  constructor(code: ErrorCode, reason: string, options: { at?: SourceLocation | undefined; cause?: unknown } = {}) {
    super(options.at ? withPlace(reason, options.at) : reason, "cause" in options ? { cause: options.cause } : {});
    this.code = code;
    this.reason = reason;
    if (options.at) placeError(this, options.at);
  }
}

/** Gives a place to an error that has none yet. */
export function placeError(error: WicketError, at: SourceLocation): void {
  if (error.line !== undefined) return;
  error.file = at.file;
  error.line = at.line;
  error.column = at.column;
  error.sourceLine = at.sourceLine;
  const message = withPlace(error.reason, at);
  if (message !== error.message) error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
}

function withPlace(reason: string, { file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column} ${reason}`;
}
