import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EDITOR_DATA_FILE, editorData } from "../../scripts/editor-data.js";

const stored = JSON.parse(readFileSync(EDITOR_DATA_FILE, "utf8"));

test("the data for editors is current; if not, run `npx tsx scripts/editor-data.ts`", () => {
  expect(stored).toEqual(editorData());
});

test("it describes tags, their attributes and values, and wicket attributes", () => {
  const scope = stored.tags.find(({ name }) => name === "wicket:footnotes");
  expect(scope.attributes.find(({ name }) => name === "display").values).toContainEqual({ name: "popover" });
  expect(stored.globalAttributes.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["wicket:id", "wicket:message"]),
  );
});
