import { WicketError } from "../errors/wicket-error.js";

export const DAY_LENGTH = 24 * 60 * 60 * 1000;

export interface CalendarDay {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

/**
 * Whether a date stands for a day in UTC, as `new Date("2031-03-01")` does. Any other is read in the process's time
 * zone, as `new Date(2031, 2, 1)` is meant. So neither way to write a day shifts it.
 */
export function isUtcDay(date: Date): boolean {
  return date.getTime() % DAY_LENGTH === 0;
}

export function calendarDayOf(date: Date): CalendarDay {
  if (Number.isNaN(date.getTime())) throw new WicketError("conversion", "an invalid Date cannot be shown.");
  return isUtcDay(date)
    ? { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() }
    : { year: date.getFullYear(), month: date.getMonth() + 1, day: date.getDate() };
}

/** Midnight in UTC, or nothing if the calendar has no such day. */
export function dateOf({ year, month, day }: CalendarDay): Date | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

/** The day of a date as `2031-03-01`. */
export function isoDayOf(date: Date): string {
  return (dateOf(calendarDayOf(date)) ?? date).toISOString().replace(/T.*/, "");
}
