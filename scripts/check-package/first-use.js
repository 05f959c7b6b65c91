import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT, run, runTool } from "./run.js";

const read = (...path) => readFileSync(join(...path), "utf8").replaceAll("\r\n", "\n");

export function checkReadmeExample(folder) {
  const [, code, output] =
    /^```ts\n([\s\S]*?)^```$(?:\s*^```output\n([\s\S]*?)^```$)?/m.exec(read(PROJECT, "README.md")) ?? [];
  assert.ok(output, "the first ts block of the README must be followed by an output block");
  assert.deepEqual(compileAndRun(folder, "example", code), { imported: output, required: output });
}

/** Each entry point has types, and offers the same names to `import` and to `require`. */
export function checkEntryPoints(folder) {
  const { name, exports } = JSON.parse(read(PROJECT, "package.json"));
  const lines = Object.keys(exports)
    .filter((path) => !path.endsWith(".json"))
    .flatMap((path, index) => [
      `import * as entry${index} from "${name}${path.slice(1)}";`,
      `console.log(Object.keys(entry${index}).filter((name) => name !== "default").join());`,
    ]);
  const { imported, required } = compileAndRun(folder, "entries", lines.join("\n"));
  assert.match(imported, /^(.+\n)+$/);
  assert.equal(required, imported);
}

/** tsc makes `import` of the .mts file and `require` of the .cts file, and checks our declarations on the way. */
function compileAndRun(folder, name, code) {
  const files = [`${name}.mts`, `${name}.cts`];
  for (const file of files) writeFileSync(join(folder, file), code);
  runTool(folder, "tsc", "--strict", "--module", "nodenext", "--target", "es2022", ...files);
  assert.match(read(folder, `${name}.cjs`), /require\("wicket-footnotes"\)/);
  return {
    imported: run(folder, process.execPath, `${name}.mjs`),
    required: run(folder, process.execPath, `${name}.cjs`),
  };
}

export function checkCommand(folder) {
  writeFileSync(join(folder, "Article.html"), '<p><wicket:message key="tea"/><wicket:footnote text="Assam."/></p>');
  writeFileSync(join(folder, "Article_de.properties"), "tea=Grüner Tee");
  // With --no, a missing command is an error and not a download.
  const html = run(folder, "npx", "--no", "--", "wicket-footnotes", "render", "Article.html", "--locale", "de");
  assert.match(html, /^<p>Grüner Tee<sup[\s\S]*Assam\./);
}
