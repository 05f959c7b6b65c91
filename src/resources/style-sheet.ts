import { unescape as percentDecode } from "node:querystring";
import { isFolderRelative } from "../html/url-scheme.js";

const COMMENT = String.raw`/\*.*?(?:\*/|$)`;
const STRING = String.raw`"[^"\\\n]*(?:\\\r?.[^"\\\n]*)*"|'[^'\\\n]*(?:\\\r?.[^'\\\n]*)*'`;
const BARE_URL = String.raw`[^\\\t\n\r "'()]*(?:\\.[^\\\t\n\r "'()]*)*`;
/** The tokens that hold a URL, those in which what looks like one is none, and the parentheses around them. */
const TOKEN = new RegExp(
  String.raw`${COMMENT}|(@import\s*|\burl\(\s*)?(${STRING})|(\burl\([\t\n\r ]*)(${BARE_URL})|image-set\(|[()]|\\.`,
  "gis",
);

/**
 * Replaces the relative URLs of a style sheet, in `url()`, `@import` and `image-set()`. `replace` gets a decoded file
 * name; for `undefined`, the URL stays. All other bytes stay too, whatever their encoding.
 */
export function replaceUrls(sheet: Buffer, replace: (name: string) => string | undefined): Buffer {
  const replaced = (written: string): string => {
    const [, path = "", fragment = ""] = /^([^?#]*)[^#]*(#[\w%.-]*)?/.exec(unescaped(written)) ?? [];
    const url = isFolderRelative(path) ? replace(percentDecode(path)) : undefined;
    return url === undefined ? written : url + fragment;
  };
  const open: string[] = [];
  const replacedIn = (token: string, lead = "", string?: string, bareLead?: string, bare = ""): string => {
    if (token === ")") open.pop();
    else if (bareLead || lead.includes("(")) open.push("url(");
    else if (/^(image-set)?\($/i.test(token)) open.push(token.toLowerCase());
    if (bareLead) return bareLead + replaced(bare);
    if (!string || !(lead || open.at(-1) === "image-set(")) return token;
    return lead + string[0] + replaced(string.slice(1, -1)) + string[0];
  };
  return Buffer.from(sheet.toString("latin1").replace(TOKEN, replacedIn), "latin1");
}

/** Bytes that are no UTF-8 are taken as the characters that they are in Latin-1. */
function unescaped(written: string): string {
  const decoded = Buffer.from(written, "latin1").toString();
  return (decoded.includes("\ufffd") ? written : decoded).replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex, sign) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : sign,
  );
}
