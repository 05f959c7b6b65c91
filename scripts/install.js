// Installs the dependencies of a folder (default: the project) if any is missing, so a fresh clone needs no set-up.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const folder = resolve(import.meta.dirname, "..", process.argv[2] ?? ".");
const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const names = Object.keys({ ...dependencies, ...devDependencies });

if (names.some((name) => !existsSync(join(folder, "node_modules", name)))) {
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { cwd: folder, stdio: ["ignore", 2, 2] });
}
