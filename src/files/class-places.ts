import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { WicketError } from "../errors/wicket-error.js";

/** A component's class, with the static properties that say where its files are. */
export interface ComponentClass {
  readonly name: string;
  readonly origin?: string | URL | undefined;
  readonly path?: string | undefined;
  readonly markup?: string | undefined;
}

/** Where one class's files are. */
export interface ClassPlace {
  /** The class's name in URLs, autolinks and stored pages, such as `shop/Till`. */
  readonly path: string;
  /** The folders that may hold its files, best first. */
  readonly folders: readonly string[];
  /** The name of its files, without variant or extension. */
  readonly name: string;
}

/** A static property as this very class states it: an inherited one describes the base class. */
export function ownStatic<K extends "origin" | "path" | "markup">(type: ComponentClass, key: K): ComponentClass[K] {
  return Object.hasOwn(type, key) ? type[key] : undefined;
}

/** The class and its base classes, nearest first. */
export function lineageOf(type: ComponentClass): ComponentClass[] {
  const lineage: ComponentClass[] = [];
  for (let level = type; level !== Function.prototype; level = Object.getPrototypeOf(level)) lineage.push(level);
  return lineage;
}

export function toFilePath(place: string | URL): string {
  return place instanceof URL || place.startsWith("file:") ? fileURLToPath(place) : place;
}

export function folderOf(type: ComponentClass): string | undefined {
  const origin = ownStatic(type, "origin");
  if (origin === undefined) return undefined;
  const path = toFilePath(origin);
  return /[\\/]$/.test(path) ? join(path, ".").replace(/(?<=.)[\\/]$/, "") : dirname(path);
}

/** Gives each class of an application its path and its folders. */
export class ClassPlaces {
  readonly #root: string | undefined;
  readonly #extraFolders: () => readonly string[];
  readonly #paths = new WeakMap<ComponentClass, string>();
  readonly #owners = new Map<string, WeakRef<ComponentClass>>();

  constructor(root: string | undefined, extraFolders: () => readonly string[]) {
    this.#root = root;
    this.#extraFolders = extraFolders;
  }

  placeOf(type: ComponentClass): ClassPlace {
    const path = this.pathOf(type);
    const own = folderOf(type);
    const folders = new Set([...(own ? [own] : []), ...this.foldersFor(dirname(path))]);
    return { path, name: basename(path), folders: [...folders] };
  }

  /** The folders on disk that stand for a folder of paths, such as `shop`. */
  foldersFor(folder: string): string[] {
    return [...(this.#root ? [this.#root] : []), ...this.#extraFolders()].map((root) => join(root, folder));
  }

  pathOf(type: ComponentClass): string {
    let path = this.#paths.get(type);
    if (path === undefined) {
      path = ownStatic(type, "path") ?? this.#defaultPath(type);
      if (ownStatic(type, "path") ?? ownStatic(type, "origin")) this.claim(path, type);
      this.#paths.set(type, path);
    }
    return path;
  }

  claim(path: string, type: ComponentClass): void {
    const owner = this.#owners.get(path)?.deref();
    if (owner && owner !== type) {
      throw new WicketError("usage", `two classes have the path "${path}". Give one of them its own \`static path\`.`);
    }
    this.#owners.set(path, new WeakRef(type));
  }

  #defaultPath(type: ComponentClass): string {
    const folder = folderOf(type);
    if (folder === undefined || this.#root === undefined) return type.name;
    const below = relative(this.#root, folder);
    // A path shows in URLs, so that of a class from outside the root must not tell where it is installed.
    const isOutside = below.split(sep)[0] === ".." || isAbsolute(below);
    const segments = isOutside ? ["_", basename(folder)] : below.split(sep).filter(Boolean);
    return [...segments, type.name].join("/");
  }
}
