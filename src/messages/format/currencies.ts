/** ISO 4217's code for no currency. It is shown as ¤. */
export const NO_CURRENCY = "XXX";

/** Each of these serves the country that its first two letters name. */
const NATIONAL = `AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF
  CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF
  IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK
  MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR
  SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND
  VUV WST YER ZAR ZMW ZWG`;

const SHARED = {
  EUR: "AD AT AX BE BG BL CY DE EE ES FI FR GF GP GR HR IE IT LT LU LV MC ME MF MQ MT NL PM PT RE SI SK SM VA XK YT",
  USD: "AS BQ EC FM GU IO MH MP PR PW SV TC TL UM VG VI",
  XOF: "BF BJ CI GW ML NE SN TG",
  XAF: "CF CG CM GA GQ TD",
  XCD: "AG AI DM GD KN LC MS VC",
  XCG: "CW SX",
  XPF: "NC PF WF",
  AUD: "CC CX KI NF NR TV",
  NZD: "CK NU PN TK",
  GBP: "GG IM JE",
  DKK: "FO GL",
  CHF: "LI",
  ILS: "PS",
  MAD: "EH",
  NOK: "SJ",
};

/** The currency of a locale's country, which `Intl` does not tell. As in Java, a bare language has none. */
export function currencyOf(locale: string): string {
  const { region } = new Intl.Locale(locale);
  if (!region) return NO_CURRENCY;
  const shared = Object.entries(SHARED).find(([, regions]) => regions.split(" ").includes(region));
  return shared?.[0] ?? NATIONAL.split(/\s+/).find((code) => code.startsWith(region)) ?? NO_CURRENCY;
}
