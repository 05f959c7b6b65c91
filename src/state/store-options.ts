import { WicketError } from "../errors/wicket-error.js";

export function requireCount(option: string, value: number): number {
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new WicketError("usage", `the store's option ${option} must be a whole number above 0, not ${value}.`);
}
