/** Formats numbers for one locale. */
export type NumberFormat = (value: number | bigint) => string;

/** An `Intl.NumberFormat` that groups and rounds as Java does: from four digits on, and half to even. */
export function numberFormat(locale: string, options: Intl.NumberFormatOptions = {}): NumberFormat {
  const format = new Intl.NumberFormat(locale, { roundingMode: "halfEven", useGrouping: "always", ...options });
  const { maximumFractionDigits = 0 } = format.resolvedOptions();
  const settle = options.style === "percent" ? settlePercent : settleTie;
  return (value) => format.format(typeof value === "number" ? settle(value, maximumFractionDigits) : value);
}

/** Java rounds the product with 100, which may be a tie though the value is none. */
function settlePercent(value: number): number | `${number}` {
  return Math.abs(value) < 1e12 ? (`${(value * 100).toFixed(60)}e-2` as `${number}`) : value;
}

/** `Intl` takes 2.675 for a tie, though the double lies below it. So for a seeming tie it gets the exact digits. */
function settleTie(value: number, fractionDigits: number): number | `${number}` {
  const shortest = String(value);
  const seemsTie = shortest.endsWith("5") && shortest.at(-fractionDigits - 2) === ".";
  return seemsTie ? (value.toFixed(60) as `${number}`) : value;
}
