import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { DiskPageStore } from "wicket-footnotes";
import { counterPage } from "./support/counter.js";
import { temporaryFolder } from "./support/processes.js";
import { closing, Shelf } from "./support/shelf.js";
import { Site } from "./support/site.js";

function diskFor(context, folder = join(temporaryFolder(context), "pages")) {
  const open = (options) => new Shelf(closing(context, new DiskPageStore({ folder, ...options })));
  const sessions = () => readdirSync(folder).filter((name) => name !== "session.locks");
  return { folder, open, sessions };
}

function age(path, seconds) {
  const time = Date.now() / 1000 - seconds;
  utimesSync(path, time, time);
}

test.skipIf(process.platform === "win32")("a session is a folder that only its user can read", async (context) => {
  const { folder, open } = diskFor(context);
  await open().put({ session: "s", a: "a" });
  const modeOf = (path) => (statSync(join(folder, path)).mode & 0o777).toString(8);
  expect(readdirSync(join(folder, "session-one"))).toEqual(["a", "session"]);
  expect(["", "session-one", "session-one/a"].map(modeOf)).toEqual(["700", "700", "600"]);
});

test("signing out removes the session's folder", async (context) => {
  const { open, sessions } = diskFor(context);
  const Page = counterPage((page) => page.session.invalidate());
  const tab = await new Site(Page, { store: open().store }).visit();
  expect(sessions()).toHaveLength(1);
  await tab.send(tab.href(".up"));
  expect(sessions()).toEqual([]);
});

test("a new process removes what has expired or is over its cap, and nothing that is not the store's", async (context) => {
  const { folder, open, sessions } = diskFor(context);
  const before = open();
  for (const session of ["expired", "old", "recent"]) await before.put({ session: "s" }, session);
  await before.store.close();
  mkdirSync(join(folder, "photos"));
  for (const name of ["photos", "session-expired"]) age(join(folder, name), 3600);
  age(join(folder, "session-old"), 30);
  await open({ maxBytes: 10_000 }).get("session", "unknown");
  await vi.waitFor(() => expect(sessions()).toEqual(["photos", "session-recent"]), 10_000);
});

test("a sweep leaves what only has a name like a session's, and goes on past what it cannot read", async (context) => {
  const { folder, open, sessions } = diskFor(context);
  const before = open();
  await before.put({ session: "s" }, "zz");
  await before.store.close();
  const foreign = ["ended-session-log.txt", "session-notes.txt", "session-recordings"];
  mkdirSync(join(folder, "session-recordings"));
  for (const name of [foreign[0], foreign[1], "session-recordings/1.mp3"]) writeFileSync(join(folder, name), "mine");
  for (const name of sessions()) age(join(folder, name), 3600);
  symlinkSync("session-loop", join(folder, "session-loop"));
  const after = open();
  await after.get("session", "unknown");
  await vi.waitFor(() => expect(sessions()).not.toContain("session-zz"), 10_000);
  await after.store.close();
  expect(sessions()).toEqual([...foreign, "session-loop"].sort());
});

test("a new process that finds its folder full keeps the sessions that are in use", async (context) => {
  const { folder, open, sessions } = diskFor(context);
  for (let index = 0; index < 100; index++) {
    const path = join(folder, `session-idle${index}`);
    mkdirSync(path, { recursive: true });
    writeFileSync(join(path, "session"), "s");
    age(path, 30);
  }
  const shelf = open({ maxBytes: 4 * 8192 });
  await shelf.put({ session: "s" }, "a");
  do await shelf.put({ session: "s" }, "b");
  while (sessions().length > 4);
  expect([await shelf.get("session", "a"), await shelf.get("session", "b")]).toEqual(["s", "s"]);
});

test("a writer that stalls halfway and loses its lock fails, and leaves the next one's write whole", async (context) => {
  const { folder, open } = diskFor(context);
  const [slow, other] = [open(), open()];
  await slow.put({ session: "old", a: "old" });
  /** Writes both records, and stops in the first, which `writeFile` takes piece by piece. */
  const stall = (shelf, text) => {
    const writer = { isStalled: false };
    async function* pieces() {
      await new Promise((resume) => Object.assign(writer, { resume, isStalled: true }));
      yield text;
    }
    const records = new Map(Object.entries({ session: pieces(), a: Buffer.from(text) }));
    return Object.assign(writer, { done: shelf.store.write("one", records, shelf.retention, []) });
  };
  const late = stall(slow, "late");
  await vi.waitFor(() => expect(late.isStalled).toBe(true), 10_000);
  const locks = join(folder, "session.locks");
  rmSync(join(locks, readdirSync(locks)[0]));
  const next = stall(other, "new");
  await vi.waitFor(() => expect(next.isStalled).toBe(true), 10_000);
  late.resume();
  await expect(late.done).rejects.toThrow(/took over/);
  next.resume();
  await next.done;
  expect([await other.get("session"), await other.get("a")]).toEqual(["new", "new"]);
});

test("a session that no one returns to is removed", async (context) => {
  const { open, sessions } = diskFor(context);
  const shelf = new Shelf(open().store, { timeout: 100 });
  await shelf.put({ session: "s" });
  await vi.waitFor(() => expect(sessions()).toEqual([]), 10_000);
});

test.for([
  [".staged", "old"],
  [".committed", "new"],
])("a write that a crash left in %s counts wholly or not at all", async ([stage, expected], context) => {
  const { folder, open } = diskFor(context);
  const shelf = open();
  await shelf.put({ session: "old", a: "old" });
  mkdirSync(join(folder, "session-one", stage));
  for (const name of ["session", "a"]) writeFileSync(join(folder, "session-one", stage, name), "new");
  const both = () => Promise.all([shelf.get("session"), shelf.get("a")]);
  expect(await both()).toEqual([expected, expected]);
  await shelf.put({ b: "b" });
  expect(await both()).toEqual([expected, expected]);
  expect(readdirSync(join(folder, "session-one"))).toEqual(["a", "b", "session"]);
});

test("it goes on after its folder was deleted", async (context) => {
  const { folder, open } = diskFor(context);
  const shelf = open();
  await shelf.put({ session: "first" });
  rmSync(folder, { recursive: true });
  await shelf.put({ session: "second" });
  expect(await shelf.get("session")).toBe("second");
});

describe("writing behind", () => {
  const onDisk = (folder, name) => readFileSync(join(folder, "session-one", name), "utf8");

  test("returns before the disk has the record, and closing the application writes it", async (context) => {
    const { folder, open } = diskFor(context);
    const shelf = open({ writeBehind: true });
    await shelf.put({ session: "s" });
    expect(() => onDisk(folder, "session")).toThrow(/ENOENT/);
    expect(await shelf.get("session")).toBe("s");
    await new Site(counterPage(), { store: shelf.store }).app.close();
    expect(onDisk(folder, "session")).toBe("s");
  });

  test("waits for the disk when the queue is full, and keeps the order", async (context) => {
    const { folder, open } = diskFor(context);
    const shelf = open({ writeBehind: true, maxQueuedBytes: 10 });
    await shelf.put({ session: "s", a: "queued" });
    await shelf.put({ a: "over the limit" });
    expect([onDisk(folder, "session"), onDisk(folder, "a")]).toEqual(["s", "over the limit"]);
    await shelf.store.close();
    expect(await shelf.get("a")).toBe("over the limit");
  });

  test("fails once the disk does, and loses nothing if that recovers", async (context) => {
    const { folder, open } = diskFor(context);
    writeFileSync(folder, "a file is in the way");
    const shelf = open({ writeBehind: true });
    await shelf.put({ session: "s", a: "queued" });
    await expect(shelf.store.close()).rejects.toThrow(/ENOTDIR/);
    await expect(shelf.put({ a: "refused" })).rejects.toThrow(/ENOTDIR/);
    rmSync(folder);
    await shelf.put({ b: "b" });
    await shelf.store.close();
    expect([onDisk(folder, "a"), onDisk(folder, "b")]).toEqual(["queued", "b"]);
  });
});
