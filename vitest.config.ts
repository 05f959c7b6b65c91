import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const entry = fileURLToPath(new URL("entry", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^wicket-footnotes$/, replacement: `${entry}/index.ts` },
      { find: /^wicket-footnotes\/(\w+)$/, replacement: `${entry}/$1.ts` },
    ],
  },
  test: { include: ["test/**/*.test.ts"], isolate: false, maxWorkers: 3, testTimeout: 30_000, hookTimeout: 60_000 },
});
