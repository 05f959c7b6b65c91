import { perLocale } from "../../convert/per-locale.js";

/** A date, and whether it is shown in UTC or in the process's time zone. */
export interface Moment {
  readonly date: Date;
  readonly inUtc: boolean;
}

export type MomentFormat = (moment: Moment, locale: string) => string;

/** By its options as JSON, and on a second line the process's time zone, which a format keeps once it is made. */
const formatOf = perLocale((locale, key) => new Intl.DateTimeFormat(locale, JSON.parse(key.split("\n")[0] as string)));

/** Writes a moment by `Intl`: all of it, or only the part of one type. */
export function intlDateFormat(options: Intl.DateTimeFormatOptions, only?: Intl.DateTimeFormatPartTypes): MomentFormat {
  const local = JSON.stringify(options);
  const utc = JSON.stringify({ ...options, timeZone: "UTC" });
  return ({ date, inUtc }, locale) => {
    const format = formatOf(locale, inUtc ? utc : `${local}\n${process.env.TZ}`);
    return only ? (format.formatToParts(date).find(({ type }) => type === only)?.value ?? "") : format.format(date);
  };
}

/** How many minutes the moment's clock is ahead of UTC. */
export function offsetOf({ date, inUtc }: Moment): number {
  return inUtc ? 0 : -date.getTimezoneOffset();
}

/** A date whose UTC fields are what the moment's clock and calendar show. */
export function clockOf({ date, inUtc }: Moment): Date {
  if (inUtc) return date;
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return clock;
}
