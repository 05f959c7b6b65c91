import type { Converter } from "wicket-footnotes";

export type Kind = "black" | "green" | "herbal";

export interface Tea {
  readonly id: string;
  readonly name: string;
  readonly kind: Kind;
  /** In euros, for 100 g. */
  readonly price: number;
  readonly isOrganic: boolean;
  /** The key of a remark on this tea, if there is one. */
  readonly remark?: string;
}

export const TEAS: readonly Tea[] = [
  { id: "assam", name: "Assam", kind: "black", price: 4.9, isOrganic: false },
  { id: "darjeeling", name: "Darjeeling", kind: "black", price: 9.5, isOrganic: true, remark: "remark.firstFlush" },
  { id: "earl-grey", name: "Earl Grey", kind: "black", price: 5.4, isOrganic: false, remark: "remark.bergamot" },
  { id: "sencha", name: "Sencha", kind: "green", price: 7.8, isOrganic: true, remark: "remark.coolWater" },
  { id: "gyokuro", name: "Gyokuro", kind: "green", price: 18, isOrganic: false, remark: "remark.coolWater" },
  { id: "rooibos", name: "Rooibos", kind: "herbal", price: 3.9, isOrganic: true, remark: "remark.noCaffeine" },
];

export const euros: Converter<number> = {
  convertToString: (amount, locale) => amount.toLocaleString(locale, { style: "currency", currency: "EUR" }),
};
