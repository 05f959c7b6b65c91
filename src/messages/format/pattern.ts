import { WicketError } from "../../errors/wicket-error.js";

/** What one use of a pattern puts into it. */
export interface PatternInput {
  readonly locale: string;
  /** The arguments, by name or by position. */
  readonly values: ReadonlyMap<string, unknown>;
  /** The text for a value that is neither a number nor a date. */
  readonly toText: (value: unknown) => string;
  /** Reads a `${variable}`. Without it, a dollar sign is plain text. */
  readonly variable: ((expression: string) => string | undefined) | undefined;
  /** What `#` stands for, within a plural. */
  readonly count?: number | bigint;
}

/** A compiled pattern. Its result is final: nothing reads it as a pattern again. */
export type Pattern = (input: PatternInput) => string;

/** How one argument is written. */
export type ValueFormat = (value: unknown, input: PatternInput) => string;

export function formatError(reason: string): WicketError {
  return new WicketError("message-format", reason);
}

export function requireNumber(value: unknown): number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  throw formatError(`a format needs a number, and its parameter is of the type ${typeof value}. Pass a number.`);
}

/** Splits a Java pattern at its apostrophes, which quote text. Two of them stand for one. */
export function splitQuoted(pattern: string): { readonly text: string; readonly isQuoted: boolean }[] {
  let isQuoted = false;
  return pattern.split(/(''?)/).flatMap((text) => {
    if (text === "''") return { text: "'", isQuoted: true };
    if (text === "'") isQuoted = !isQuoted;
    return text === "'" || text === "" ? [] : { text, isQuoted };
  });
}
