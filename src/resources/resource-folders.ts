import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathBelow } from "../files/path-below.js";

/**
 * Gives files the paths that their URLs show, and finds them by those in any process. A file under a root goes by its
 * path from there. Another goes by its path from a package around the root, after `~0` for the nearest, then `~1`.
 */
export class ResourceFolders {
  readonly #bases: readonly (readonly [prefix: string, folder: string])[];

  constructor(roots: readonly string[]) {
    const [root] = roots;
    const packages = ancestorsOf(root ?? process.cwd()).filter((folder) => existsSync(join(folder, "package.json")));
    const around = packages.length === 0 && root ? ancestorsOf(root).slice(1, 2) : packages;
    this.#bases = [
      ...roots.map((folder) => ["", resolve(folder)] as const),
      ...around.map((folder, index) => [`~${index}/`, folder] as const),
    ];
  }

  pathOf(file: string): string | undefined {
    for (const [prefix, folder] of this.#bases) {
      const below = pathBelow(folder, file);
      if (below !== undefined) return prefix + below;
    }
    return undefined;
  }

  /** The files that a path without `..` may stand for. */
  filesAt(path: string): string[] {
    return this.#bases.flatMap(([prefix, folder]) =>
      path.startsWith(prefix) ? join(folder, path.slice(prefix.length)) : [],
    );
  }
}

/** The folder and those around it, but for the top of the file system. */
function ancestorsOf(folder: string): string[] {
  const ancestors: string[] = [];
  for (let level = resolve(folder); level !== dirname(level); level = dirname(level)) ancestors.push(level);
  return ancestors;
}
