import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** CHROMIUM, or one on the PATH, or failing both the one that `playwright install` downloads. */
const chromium =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));

export default defineConfig({
  globalSetup: "./e2e/harness/binary.ts",
  projects: [
    { name: "e2e", testDir: "e2e" },
    { name: "checks", testDir: "checks" },
  ],
  forbidOnly: true,
  reporter: "list",
  // Generous, because nothing here measures speed and CI machines are shared.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 30_000,
    launchOptions: { executablePath: chromium },
    // axe would measure the contrast of a dialog that is still fading in.
    contextOptions: { reducedMotion: "reduce" },
    screenshot: "only-on-failure",
  },
});
