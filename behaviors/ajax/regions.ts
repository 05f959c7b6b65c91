import { MetaDataKey, type Render, WicketError } from "../../src/index.js";

const USES_AJAX = new MetaDataKey<boolean>("uses Ajax");
const UPDATES = new MetaDataKey<[key: string, html: string][]>("region updates");

/** Whether a render is an update, or has shown an Ajax behavior. Ask in a render listener's `onFinish`. */
export function usesAjax(render: Render): boolean {
  return render.isPartial || render.metaData.get(USES_AJAX) === true;
}

/** Markup between two comments, so that an update can replace it though it is no component. */
export function region(key: string, html: string): string {
  const [start, end] = commentsOf(key);
  return start + html + end;
}

/**
 * Has the browser replace the content of a region, after the components of this update and before its scripts.
 * Call it in a render listener's `onFinish`. A key that is not in the document is ignored.
 */
export function updateRegion(render: Render, key: string, html: string): void {
  checkKey(key);
  if (!render.isPartial) {
    throw new WicketError("usage", `the region "${key}" cannot be updated in a full render. Check render.isPartial.`);
  }
  const updates = render.metaData.get(UPDATES);
  if (updates) updates.push([key, html]);
  else render.metaData.set(UPDATES, [[key, html]]);
}

export function markAsUsingAjax(render: Render): void {
  render.metaData.set(USES_AJAX, true);
}

export function regionUpdatesOf(render: Render): readonly (readonly [key: string, html: string])[] {
  return render.metaData.get(UPDATES) ?? [];
}

export function commentsOf(key: string): [start: string, end: string] {
  checkKey(key);
  return [`<!--[${key}-->`, `<!--${key}]-->`];
}

function checkKey(key: string): void {
  if (/^[\w.-]+$/.test(key)) return;
  throw new WicketError(
    "usage",
    `"${key}" cannot be the key of a region. Use ASCII letters, digits, "_", "." and "-".`,
  );
}
