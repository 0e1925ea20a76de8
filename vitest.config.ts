import { defineConfig } from "vitest/config";

const ignored = ["node_modules/**", ".cache/**"];
const shared = { testTimeout: 120_000, hookTimeout: 120_000, globalSetup: "scripts/build-for-tests.ts" };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: "unit", exclude: [...ignored, "**/*.{reference,editor,install}.test.ts"] } },
      { test: { ...shared, name: "reference", include: ["**/*.reference.test.ts"], exclude: ignored } },
      { test: { ...shared, name: "editor", include: ["**/*.editor.test.ts"], exclude: ignored } },
      {
        test: { ...shared, name: "install", include: ["**/*.install.test.ts"], exclude: ignored, testTimeout: 600_000 },
      },
    ],
  },
});
