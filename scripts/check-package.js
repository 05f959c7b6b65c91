// Checks the package as its users get it. Run `npm run build` first. The git URL names HEAD, so commit first too.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { checkBuiltApplications } from "./check-package/built-applications.js";
import { checkCommand, checkEntryPoints, checkReadmeExample } from "./check-package/first-use.js";
import { PROJECT, run, runTool } from "./check-package/run.js";
import { temporaryFolder } from "./temporary-folder.js";

const scratch = temporaryFolder("check-package-");

async function step(title, action) {
  console.log(title);
  return action();
}

function newProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  return folder;
}

function install(folder, ...packages) {
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
}

const tarball = await step("npm pack", () => {
  const name = run(PROJECT, "npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", scratch);
  return resolve(scratch, name.trim());
});
await step("publint", () => runTool(scratch, "publint", "run", tarball, "--strict"));
await step("attw", () => runTool(scratch, "attw", tarball, "--profile", "esm-only"));

const head = run(PROJECT, "git", "rev-parse", "HEAD").trim();
for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(PROJECT)}#${head}` })) {
  const folder = newProject(name);
  await step(`${name}: install`, () => install(folder, source, "@types/node@20"));
  await step(`${name}: the README's example, by import and by require, with types`, () => checkReadmeExample(folder));
  await step(`${name}: the command`, () => checkCommand(folder));
  if (source === tarball)
    await step(`${name}: compiled and bundled applications`, () => checkBuiltApplications(folder));
  // Last, since all of the above must work without the optional peer.
  await step(`${name}: install the Redis client`, () => install(folder, "@redis/client"));
  await step(`${name}: every entry point`, () => checkEntryPoints(folder));
}
console.log("The package is sound.");
