import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT, run, runTool } from "./run.js";

const read = (...path) => readFileSync(join(...path), "utf8").replaceAll("\r\n", "\n");

/** tsc makes `import` of the .mts file and `require` of the .cts file, and checks our declarations on the way. */
export function checkReadmeExample(folder) {
  const [, code, output] =
    /^```ts\n([\s\S]*?)^```$(?:\s*^```output\n([\s\S]*?)^```$)?/m.exec(read(PROJECT, "README.md")) ?? [];
  assert.ok(output, "the first ts block of the README must be followed by an output block");
  const { name, exports } = JSON.parse(read(PROJECT, "package.json"));
  const entries = Object.keys(exports)
    .filter((path) => !path.endsWith(".json"))
    .map((path, index) => `export * as entry${index} from "${name}${path.slice(1)}";`)
    .join("\n");
  const files = { "example.mts": code, "example.cts": code, "entries.mts": entries, "entries.cts": entries };
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);

  runTool(folder, "tsc", "--strict", "--module", "nodenext", "--target", "es2022", ...Object.keys(files));
  assert.ok(read(folder, "example.cjs").includes(`require("${name}")`));
  for (const extension of ["mjs", "cjs"]) {
    assert.equal(run(folder, process.execPath, `example.${extension}`), output);
    run(folder, process.execPath, `entries.${extension}`);
  }
}

export function checkCommand(folder) {
  writeFileSync(join(folder, "Article.html"), '<p><wicket:message key="tea"/><wicket:footnote text="Assam."/></p>');
  writeFileSync(join(folder, "Article_de.properties"), "tea=Grüner Tee");
  // With --no, a missing command is an error and not a download.
  const html = run(folder, "npx", "--no", "--", "wicket-footnotes", "render", "Article.html", "--locale", "de");
  assert.match(html, /^<p>Grüner Tee<sup[\s\S]*Assam\./);
}
