import { WicketError } from "../errors/wicket-error.js";

const DIGIT = /\p{Nd}/u;
const LONGEST_TYPED = 10_000;
const LONGEST_QUOTED = 60;

/**
 * Text as people type or paste it, with ASCII for all digits, dashes, spaces and full-width signs.
 * Unicode's own normalization will not do: it makes 52 of 5².
 */
export function normalizeTyped(text: string): string {
  if (text.length > LONGEST_TYPED) throw conversionError(text, "is too long for a number or a date.");
  return text
    .replace(/\p{Bidi_Control}/gu, "")
    .replace(/[\uff01-\uff5e]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - 0xfee0))
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

export function conversionError(text: string, problem: string): WicketError {
  const quoted = text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text;
  return new WicketError("conversion", `"${quoted}" ${problem}`);
}

/** Unicode keeps each script's digits in one run from zero to nine, and some runs adjoin. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}
