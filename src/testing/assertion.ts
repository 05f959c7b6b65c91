import { WicketError } from "../errors/wicket-error.js";

const LONGEST_SHOWN = 2000;

/** A failed assertion. Test runners show `actual` and `expected` as a difference. */
export function failure(reason: string, values?: { actual: unknown; expected: unknown }): WicketError {
  return Object.assign(new WicketError("assertion", reason), values);
}

export function assertSame(subject: string, actual: unknown, expected: unknown): void {
  const [found, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (found !== wanted) throw failure(`${subject} should be ${wanted}, but is ${found}.`, { actual, expected });
}

export function excerpt(text: string): string {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
