import { LRUCache } from "lru-cache";
import { ClassPlaces, type ComponentClass, toFilePath } from "../files/class-places.js";
import { FileFinder } from "../files/file-finder.js";
import type { Variant } from "../files/variant.js";
import type { Template } from "../markup/template.js";
import type { Settings } from "./settings.js";
import { type FileCache, VariantFiles } from "./variant-files.js";

/** The templates and bundles of an application's classes, each read and compiled once. */
export class ClassFiles {
  readonly places: ClassPlaces;
  readonly settings: Settings;
  #cache: FileCache | undefined;

  constructor(root: string | undefined, settings: Settings) {
    this.places = new ClassPlaces(root, () => settings.resourceFolders.map(toFilePath));
    this.settings = settings;
  }

  /** A new one whenever the files have changed, so it also serves as the key for what others cache of them. */
  get finder(): FileFinder {
    return this.#current.finder;
  }

  /** Forgets all files if one has changed. */
  refresh(): void {
    if (this.#cache?.finder.hasChanges()) this.#cache = undefined;
  }

  inVariant(variant: Variant): VariantFiles {
    const { locale, style, variation } = variant;
    const key = style === undefined && variation === undefined ? locale : `${locale}/${style ?? ""}/${variation ?? ""}`;
    const { variants } = this.#current;
    let files = variants.get(key);
    if (!files) {
      files = new VariantFiles(this, this.#current, variant);
      variants.set(key, files);
    }
    return files;
  }

  templateOf(type: ComponentClass, variant: Variant, urlPrefix: string): Template {
    return this.inVariant(variant).template(type, urlPrefix);
  }

  get #current(): FileCache {
    this.#cache ??= {
      finder: new FileFinder(),
      variants: new LRUCache({ maxSize: 200, sizeCalculation: () => 1 }),
      bundles: new Map(),
      templates: new WeakMap(),
    };
    return this.#cache;
  }
}
