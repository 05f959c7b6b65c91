// Builds dist/: one bundle an entry point, which loads far faster than a file for each module.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { buildBrowserFiles } from "./build-browser.js";

const ENTRY_POINTS = { index: "index", testing: "testing", redis: "redis", cli: "cli/main" };

await buildBrowserFiles();
for (const name of existsSync("dist") ? readdirSync("dist") : []) if (name !== "types") rmSync(`dist/${name}`);
await build({
  entryPoints: Object.entries(ENTRY_POINTS)
    .map(([out, name]) => ({ in: `entry/${name}.ts`, out }))
    .filter((entry) => existsSync(entry.in)),
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});
