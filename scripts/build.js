// Builds dist/: one bundle an entry point, which loads far faster than a file for each module.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { buildBrowserFiles } from "./build-browser.js";

for (const name of existsSync("dist") ? readdirSync("dist") : []) {
  if (name !== "types") rmSync(`dist/${name}`, { recursive: true });
}

mkdirSync("dist/browser", { recursive: true });
writeFileSync("dist/browser/no-exports.d.ts", "export {};\n");
for (const [name, text] of await buildBrowserFiles()) {
  if (name.startsWith("footnotes")) writeFileSync(`dist/browser/${name}`, text);
}

await build({
  entryPoints: {
    index: "entry/index.ts",
    testing: "entry/testing.ts",
    redis: "entry/redis.ts",
    cli: "entry/cli/main.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});
