import { isUtcDay } from "../../convert/calendar-day.js";
import { datePatternFormat, patternShowsTime } from "./date-pattern.js";
import { intlDateFormat, type Moment } from "./moment.js";
import { formatError, type ValueFormat } from "./pattern.js";

const STYLES = ["short", "medium", "long", "full"];

/** `{0,date,style}` or `{0,time,style}`, with a named style or a pattern of Java's SimpleDateFormat. */
export function dateFormat(type: string, style: string, isTimed: () => boolean): ValueFormat {
  const name = nameOf(style);
  const write = name ? intlDateFormat({ [`${type}Style`]: name }) : datePatternFormat(style);
  return (value, { locale }) => write(momentOf(value, isTimed()), locale);
}

/** A date as `{0}` writes it: short, and with the time unless it stands for a whole day. */
export function plainDateFormat(isTimed: () => boolean): ValueFormat {
  return (value, { locale }) => {
    const moment = momentOf(value, isTimed());
    return (moment.inUtc ? shortDay : shortDayAndTime)(moment, locale);
  };
}

const shortDay = intlDateFormat({ dateStyle: "short" });
const shortDayAndTime = intlDateFormat({ dateStyle: "short", timeStyle: "short" });

export function showsTime(type: string, style: string): boolean {
  return nameOf(style) ? type === "time" : patternShowsTime(style);
}

function nameOf(style: string): string | undefined {
  const name = style.trim().toLowerCase() || "medium";
  return STYLES.includes(name) ? name : undefined;
}

function momentOf(value: unknown, isTimed: boolean): Moment {
  const date = typeof value === "number" ? new Date(value) : value;
  if (date instanceof Date && !Number.isNaN(date.getTime())) return { date, inUtc: !isTimed && isUtcDay(date) };
  throw formatError("a date or time format got no valid date. Pass a Date, or a number of milliseconds.");
}
