import { isFolderRelative } from "../html/url-scheme.js";

/** The tokens that hold a URL, and those in which what looks like one is none. */
const TOKEN =
  /\/\*.*?(?:\*\/|$)|(@import\s*|\burl\(\s*)?(["'])((?:\\.|(?!\2)[^\\\n])*)\2|(\burl\(\s*)((?:\\.|[^\\\t\n\r "'()])+)|image-set\(|[()]/gis;

/**
 * Replaces the relative URLs of a style sheet, in `url()`, `@import` and `image-set()`. `replace` gets a decoded file
 * name; for `undefined`, the URL stays. All other bytes stay too, whatever their encoding.
 */
export function replaceUrls(sheet: Buffer, replace: (name: string) => string | undefined): Buffer {
  const open: string[] = [];
  const replaced = (written: string): string => {
    const [, path = "", fragment = ""] = /^([^?#]*)[^#]*(#[\w%.-]*)?/.exec(unescaped(written)) ?? [];
    const url = isFolderRelative(path) ? replace(percentDecoded(path)) : undefined;
    return url === undefined ? written : url + fragment;
  };
  const text = sheet.toString("latin1").replace(TOKEN, (token, lead = "", quote, quoted, bareLead, bare) => {
    if (token === ")") open.pop();
    else if (bareLead || lead.includes("(") || token.endsWith("(")) open.push(token.toLowerCase());
    if (bareLead) return bareLead + replaced(bare);
    return quote && (lead || open.at(-1) === "image-set(") ? lead + quote + replaced(quoted) + quote : token;
  });
  return Buffer.from(text, "latin1");
}

function unescaped(written: string): string {
  return Buffer.from(written, "latin1")
    .toString()
    .replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex, sign) =>
      hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : sign,
    );
}

function percentDecoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
