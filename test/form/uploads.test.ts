import { existsSync, mkdtempSync, readdirSync, readFileSync, readlinkSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { FileUploadField, Form, Model, TextField } from "wicket-footnotes";
import { input, start } from "./stage.js";

let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "uploads-"));
  vi.stubEnv("TMPDIR", folder);
});

afterEach(() => {
  const left = [...readdirSync(folder), ...openFiles().filter((path) => path.startsWith(folder))];
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
  expect(left).toEqual([]);
});

/** Only Linux tells. */
function openFiles() {
  const descriptors = existsSync("/proc/self/fd") ? readdirSync("/proc/self/fd") : [];
  return descriptors.flatMap((name) => {
    try {
      return readlinkSync(`/proc/self/fd/${name}`);
    } catch {
      return [];
    }
  });
}

function open(attributes, onSubmit, configure = (field) => field) {
  return start(input("files", "file", attributes) + input("note"), () => {
    const field = configure(new FileUploadField("files"));
    return new Form("form", () => onSubmit(field.fileUploads)).add(field, new TextField("note", Model.of(null)));
  });
}

const text = (name, content = "x") => new File([content], name, { type: "text/plain" });

test("several files arrive whole, with their names", async () => {
  const large = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 251));
  const got = [];
  const { form } = await open("multiple", async (uploads) => {
    for (const upload of uploads) {
      const copy = join(folder, "copy");
      await upload.writeTo(copy);
      got.push([
        upload.clientFileName,
        upload.contentType,
        upload.size,
        readFileSync(copy).equals(await upload.bytes()),
        readFileSync(copy, "hex"),
      ]);
      rmSync(copy);
    }
  });
  await form
    .setFiles("files", new File([large], 'größe "1" 海.bin'), text("empty.txt", ""), text("../../up.txt", "\r\n--"))
    .submit();
  expect(got).toEqual([
    ['größe "1" 海.bin', "application/octet-stream", 300_000, true, large.toString("hex")],
    ["empty.txt", "text/plain", 0, true, ""],
    ["up.txt", "text/plain", 4, true, "0d0a2d2d"],
  ]);
});

test.each([
  ["", [], "Please fill in “files”."],
  ["", [text("a.txt"), text("b.txt")], "“files” takes only one file."],
  ['accept=".pdf, image/*"', [text("a.txt")], "The file “a.txt” is not of an accepted type (.pdf, image/*)."],
  ["multiple", [text("a.txt"), text("b.txt", "x".repeat(2049))], "The file “b.txt” is larger than 2 kB."],
  ['accept=".TXT"', [text("A.txt", "x".repeat(2048))], undefined],
  ['accept="text/*"', [text("a")], undefined],
])("limits give a message, and keep what else was typed (%#)", async (attributes, files, error) => {
  const onSubmit = vi.fn();
  const { form, errors, shown } = await open(attributes, onSubmit, (field) => field.setRequired(true).setMaxSize(2048));
  await form
    .setFiles("files", ...files)
    .setValue("note", "typed")
    .submit();
  expect([errors()[0], shown("note"), onSubmit.mock.calls.length]).toEqual([error, "typed", error ? 0 : 1]);
});

test("a file's name without its content is an error, not an empty field", async () => {
  const { post, errors } = await open("", () => {});
  await post("files=a.txt&note=");
  expect(errors()).toEqual([expect.stringContaining("did not arrive")]);
});

test("a file ends with its request, in the model too", async () => {
  const model = Model.of([]);
  let kept = [];
  const keep = () => (kept = model.getObject());
  const { form } = await open("", keep, (field) => field.setModel(model));
  await form.setFiles("files", text("a.txt")).submit();
  expect(model.getObject()).toEqual([]);
  await expect(kept[0].bytes()).rejects.toThrow(/ended with its request/);
});

test("nothing is left after a handler that throws", async () => {
  const { form } = await open("", () => {
    if (process.platform === "linux") expect(openFiles().join()).toContain(folder);
    throw new Error("broken");
  });
  await expect(form.setFiles("files", text("a.txt")).submit()).rejects.toThrow("broken");
});

test("files past the application's limit get 413, and nothing is left", async () => {
  const onSubmit = vi.fn();
  const { app, form, tester } = await open("multiple", onSubmit);
  app.settings.limits.uploadSize = 100;
  await form.setFiles("files", text("a", "x".repeat(50)), text("b", "x".repeat(50))).submit();
  await form.setFiles("files", text("a", "x".repeat(50)), text("b", "x".repeat(51))).submit();
  expect([tester.lastResponse.status, onSubmit.mock.calls.length]).toEqual([413, 1]);
});

test("the same request acts once, but another content under the same name is another request", async () => {
  const onSubmit = vi.fn();
  const { tester, action } = await open("", onSubmit);
  const url = action();
  const counts = [];
  for (const content of ["one", "one", "two"]) {
    const body = new FormData();
    body.append("files", text("a.txt", content));
    await tester.executeUrl(url, { method: "POST", body });
    counts.push(onSubmit.mock.calls.length);
  }
  expect(counts).toEqual([1, 1, 2]);
});
