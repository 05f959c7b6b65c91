import { statSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { LRUCache } from "lru-cache";
import type { Application } from "../application/application.js";
import { WicketError } from "../errors/wicket-error.js";
import { type ComponentClass, lineageOf, ownStatic, toFilePath } from "../files/class-places.js";
import type { FileFinder } from "../files/file-finder.js";
import type { Variant } from "../files/variant.js";
import { ResourceFolders } from "./resource-folders.js";
import { fingerprintOf, formatAddress, formatRelativeAddress, type ResourceAddress } from "./resource-url.js";
import { isServedName, isServerModule, isStyleSheet } from "./served-types.js";
import { replaceUrls } from "./style-sheet.js";

/** What is remembered of a file, also once its content has been dropped. */
interface FileFacts {
  readonly digest: string;
  readonly isServerModule: boolean;
  /** The names that a style sheet refers to. */
  readonly references: readonly string[];
}

const MOST_ENTRIES = 10_000;
const MOST_BYTES = 64 * 1024 * 1024;
const known = new WeakMap<FileFinder, ResourceFiles>();

/**
 * The files that an application serves. A file's URL holds a fingerprint of its content, and only a page that refers
 * to the file gives that away: so it shows that the file is meant to be public, with no secret and in any process.
 */
export class ResourceFiles {
  readonly #application: Application;
  readonly #finder: FileFinder;
  readonly #folders: ResourceFolders;
  readonly #urls = new LRUCache<string, string>({ max: MOST_ENTRIES });
  readonly #facts = new LRUCache<string, FileFacts>({ max: MOST_ENTRIES });
  readonly #fingerprints = new LRUCache<string, string>({ max: MOST_ENTRIES });
  readonly #contents = new LRUCache<string, Buffer>({
    max: MOST_ENTRIES,
    maxSize: MOST_BYTES,
    sizeCalculation: ({ length }) => length + 1,
  });

  /** A new one whenever the application's files have changed. */
  static of(application: Application): ResourceFiles {
    const { finder } = application.$files;
    const files = known.get(finder) ?? new ResourceFiles(application, finder);
    known.set(finder, files);
    return files;
  }

  private constructor(application: Application, finder: FileFinder) {
    this.#application = application;
    this.#finder = finder;
    this.#folders = new ResourceFolders(application.$files.places.foldersFor(""));
  }

  /** The URL, from the application's `/`, of the best variant of a file beside a class. */
  urlOf(owner: ComponentClass, name: string, variant: Variant): string | undefined {
    const key = keyOf(`${this.#application.pathOf(owner)}\0${owner.origin}\0${name}`, variant);
    let url = this.#urls.get(key);
    if (url === undefined) {
      const { folders } = this.#application.$files.places.placeOf(owner);
      const file = this.#find(folders, name, variant, owner);
      url = file === undefined ? "" : formatAddress(this.#addressOf(file, variant));
      this.#urls.set(key, url);
    }
    return url || undefined;
  }

  contentAt({ fingerprint, path, variant }: ResourceAddress): Buffer | undefined {
    if (!isServedName(basename(path))) return undefined;
    const key = `${fingerprint}/${path}`;
    const cached = this.#contents.get(key);
    if (cached) return cached;
    const file = this.#folders
      .filesAt(path)
      .find((file) => this.#mayBeAskedFor(file) && this.#fingerprintOf(file, variant) === fingerprint);
    const content = file === undefined ? undefined : this.#contentOf(file, variant);
    if (content) this.#contents.set(key, content);
    return content;
  }

  /** A file that is too large fails where it is referred to. Here an error would only tell that it exists. */
  #mayBeAskedFor(file: string): boolean {
    if (this.#finder.find(file, "", [""]) === undefined) return false;
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() === true && stats.size <= this.#application.settings.limits.fileSize && this.#isPublic(file);
  }

  #find(folders: readonly string[], name: string, variant?: Variant, owner?: ComponentClass): string | undefined {
    if (!isServedName(basename(name)) || /^\/|[\\\0:]/.test(name)) return undefined;
    const extension = extname(name);
    const stems = folders.map((folder) => resolve(folder, name).slice(0, -extension.length));
    const file = variant
      ? this.#application.$files.inVariant(variant).find(stems, [extension])
      : stems.map((stem) => this.#finder.find(stem, "", [extension])).find(Boolean);
    if (file === undefined || this.#isPublic(file, owner)) return file;
    // A script of the same name may lie in a folder that mirrors this one.
    const others = folders.filter((folder) => dirname(resolve(folder, name)) !== dirname(file));
    return others.length < folders.length ? this.#find(others, name, variant, owner) : undefined;
  }

  #isPublic(file: string, owner?: ComponentClass): boolean {
    if (!/\.m?js$/i.test(file)) return true;
    const { $pages: pages } = this.#application;
    const classes = [owner, ...pages.paths.map((path) => pages.get(path))].flatMap((type) =>
      type ? lineageOf(type) : [],
    );
    const modules = [process.argv[1], ...classes.map((type) => ownStatic(type, "origin"))];
    return !modules.some((module) => module && toFilePath(module) === file) && !this.#factsOf(file).isServerModule;
  }

  #addressOf(file: string, variant: Variant | undefined): ResourceAddress {
    const path = this.#folders.pathOf(file);
    if (path === undefined) {
      const reason = `${file} lies outside the application's root and package, where another process could not find it.`;
      throw new WicketError("usage", `${reason} Add its folder to settings.resourceFolders.`);
    }
    const fingerprint = this.#fingerprintOf(file, variant);
    return { fingerprint, path, variant: fingerprint === this.#fingerprintOf(file, undefined) ? undefined : variant };
  }

  /** That of a style sheet covers all that it refers to, however indirectly, since their URLs are part of it. */
  #fingerprintOf(file: string, variant: Variant | undefined): string {
    if (!isStyleSheet(file)) return this.#factsOf(file).digest;
    const key = keyOf(file, variant);
    let fingerprint = this.#fingerprints.get(key);
    if (fingerprint === undefined) {
      const reached = new Set([file]);
      for (const sheet of reached) {
        for (const name of this.#factsOf(sheet).references) reached.add(this.#referredTo(sheet, name, variant) ?? file);
      }
      fingerprint = fingerprintOf([...reached].map((each) => basename(each) + this.#factsOf(each).digest).join("/"));
      this.#fingerprints.set(key, fingerprint);
    }
    return fingerprint;
  }

  #referredTo(sheet: string, name: string, variant: Variant | undefined): string | undefined {
    const mirrors = this.#folders.filesAt(this.#folders.pathOf(sheet) ?? "").map(dirname);
    const file = this.#find([...new Set([dirname(sheet), ...mirrors])], name, variant);
    return file !== undefined && this.#folders.pathOf(file) !== undefined ? file : undefined;
  }

  #factsOf(file: string): FileFacts {
    let facts = this.#facts.get(file);
    if (!facts) {
      const content = this.#read(file);
      const references: string[] = [];
      if (isStyleSheet(file)) replaceUrls(content, (name) => void references.push(name));
      facts = { digest: fingerprintOf(content), isServerModule: isServerModule(file, content), references };
      this.#facts.set(file, facts);
    }
    return facts;
  }

  #contentOf(file: string, variant: Variant | undefined): Buffer | undefined {
    const content = this.#read(file);
    if (fingerprintOf(content) !== this.#factsOf(file).digest) {
      // It has changed on disk. Under its old URL, the new content would be cached for good.
      known.delete(this.#finder);
      return undefined;
    }
    if (!isStyleSheet(file)) return content;
    const { path } = this.#addressOf(file, variant);
    return replaceUrls(content, (name) => {
      const other = this.#referredTo(file, name, variant);
      return other && formatRelativeAddress(this.#addressOf(other, variant), path);
    });
  }

  /** Text in UTF-16 becomes UTF-8, so that it can be searched byte by byte. */
  #read(file: string): Buffer {
    const bytes = this.#finder.readBytes(file, this.#application.settings.limits.fileSize);
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
    return encoding && /\.(css|m?js|txt)$/i.test(file) ? Buffer.from(new TextDecoder(encoding).decode(bytes)) : bytes;
  }
}

function keyOf(name: string, variant: Variant | undefined): string {
  return `${name}\0${variant?.locale ?? ""}\0${variant?.style ?? ""}\0${variant?.variation ?? ""}`;
}
