export { DiskPageStore, type DiskPageStoreOptions } from "./disk/disk-page-store.js";
export { MemoryPageStore, type MemoryPageStoreOptions } from "./memory-page-store.js";
export type { PageStore, Retention, StoreLock } from "./page-store.js";
export type { StoredClass } from "./stored-class.js";
