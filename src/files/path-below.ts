import { isAbsolute, relative, sep } from "node:path";

/** The way from a folder down to a place, with `/`. It is empty for the folder itself, and none for a place outside. */
export function pathBelow(folder: string, location: string): string | undefined {
  const below = relative(folder, location);
  return below.split(sep)[0] === ".." || isAbsolute(below) ? undefined : below.replaceAll(sep, "/");
}
