import { firstVersionOf } from "./instance-id.js";
import { type Retention, SESSION_RECORD } from "./page-store.js";

/** The pages that a session has to lose after a write. `sizes` has all its records, the least recently used first. */
export function pagesToDrop(
  sizes: ReadonlyMap<string, number>,
  written: ReadonlyMap<string, unknown>,
  { maxVersions, maxPages, maxBytes }: Retention,
): string[] {
  const versions = new Map<string, number>();
  let pages = 0;
  let bytes = sizes.get(SESSION_RECORD) ?? 0;
  const dropped: string[] = [];
  for (const [name, size] of [...sizes].reverse()) {
    if (name === SESSION_RECORD) continue;
    const page = firstVersionOf(name);
    versions.set(page, (versions.get(page) ?? 0) + 1);
    const isOneTooMany = (versions.get(page) as number) > maxVersions;
    if (!isOneTooMany) {
      pages++;
      bytes += size;
    }
    if (!written.has(name) && (isOneTooMany || pages > maxPages || bytes > maxBytes)) dropped.push(name);
  }
  return dropped;
}
