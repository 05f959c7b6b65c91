// Takes what the visitor typed along to the next load of the page.
import { defaultOf, type Field, fieldsIn, identityOf, isUnsent, readField, writeField } from "./fields.js";

const KEY = "wicket-typing";

export function hasTyping(): boolean {
  return fieldsIn([document.body]).some(isChanged);
}

/** Which fields to take along: an expired page has forgotten also what it was sent. */
export type Carry = "none" | "unsent" | "changed";

/** Loads a URL, or this page again. */
export function goTo(url: string | undefined, carry: Carry): void {
  const next = new URL(url ?? location.href, document.baseURI);
  if (carry !== "none") store(next.pathname, carry === "unsent" ? isUnsent : isChanged);
  const isHere = next.href.split("#")[0] === location.href.split("#")[0];
  if (url) location.assign(next);
  // With a fragment, the browser only scrolls.
  if (!url || (isHere && next.hash)) location.reload();
}

export function restoreTyping(): void {
  withStorage((storage) => {
    const [path, entries] = JSON.parse(storage.getItem(KEY) ?? "[]") as [string?, [string, string][]?];
    storage.removeItem(KEY);
    if (path !== location.pathname) return;
    const values = new Map<unknown, string>(entries);
    for (const field of fieldsIn([document.body]).filter(mayBeStored)) {
      writeField(field, values.get(identityOf(field)) ?? readField(field));
    }
  });
}

function store(path: string, isWanted: (field: Field) => boolean): void {
  const fields = fieldsIn([document.body]).filter((field) => mayBeStored(field) && isWanted(field));
  const entries = fields.map((field) => [identityOf(field), readField(field)]);
  if (entries.length > 0) withStorage((storage) => storage.setItem(KEY, JSON.stringify([path, entries])));
}

function isChanged(field: Field): boolean {
  return readField(field) !== defaultOf(field);
}

function mayBeStored(field: Field): boolean {
  return !/password|file|hidden/.test(field.type) && !/password|cc-|one-time/.test(field.autocomplete);
}

/** Storage may be forbidden or full. */
function withStorage(action: (storage: Storage) => void): void {
  try {
    action(sessionStorage);
  } catch {}
}
