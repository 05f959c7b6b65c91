import { mkdir, rm, writeFile } from "node:fs/promises";

export async function makePrivateFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true, mode: 0o700 });
}

export function writePrivateFile(path: string, data: Uint8Array | string): Promise<void> {
  return writeFile(path, data, { mode: 0o600 });
}

export function erase(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 2 });
}

/** Another process, or a sweep, may remove any file at any time. */
export async function unlessMissing<T>(operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}
