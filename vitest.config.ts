import { availableParallelism } from "node:os";
import { defineConfig, type TestUserConfig } from "vitest/config";

const IGNORED = ["node_modules/**", ".cache/**"];
const BUILD = "scripts/build-for-tests.ts";

function project(name: string, settings: TestUserConfig): { test: TestUserConfig } {
  const shared: TestUserConfig = {
    include: [`**/*.${name}.test.ts`],
    exclude: IGNORED,
    globalSetup: BUILD,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // No test changes a module, so a worker loads the product once for all its files.
    isolate: false,
    // Checking allocates much that dies young, and the default nursery is small.
    execArgv: ["--max-semi-space-size=64"],
    // Node loads the built package itself, as it does for users.
    server: { deps: { external: [/\/dist\/\w+\.mjs$/] } },
  };
  return { test: { name, ...shared, ...settings } };
}

export default defineConfig({
  test: {
    // By default vitest leaves a core free, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    projects: [
      project("unit", { include: ["**/*.test.ts"], exclude: [...IGNORED, "**/*.{reference,editor,install}.test.ts"] }),
      project("reference", {}),
      // Two windows at once would starve each other, and typing is timed.
      project("editor", { globalSetup: [BUILD, "vscode-extension/testing/package.ts"], fileParallelism: false }),
      project("install", { testTimeout: 600_000 }),
    ],
  },
});
