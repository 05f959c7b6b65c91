import type { MarkupTag } from "../src/index.js";

export function isLinkRegion(tag: MarkupTag): boolean {
  return tag.isWicketTag && tag.name === "link";
}

/** The function is shown the tags of a template in order, and says for each whether linking is on where it stands. */
export function trackLinkRegions(isOnInFile: boolean): (tag: MarkupTag) => boolean {
  // A self-closed tag switches the region that it stands in; `undefined` is the file.
  const isOn = new Map<MarkupTag | undefined, boolean>([[undefined, isOnInFile]]);
  return (tag) => {
    let region = tag.parent;
    while (region && !isLinkRegion(region)) region = region.parent;
    if (isLinkRegion(tag)) isOn.set(tag.isSelfClosed ? region : tag, tag.getBooleanAttribute("autolink") ?? true);
    return isOn.get(region) === true;
  };
}
