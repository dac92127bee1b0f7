import { expect, test } from "./harness/test";

test.use({ installation: "demo" });

const tabs = ["members", "roles", "import", "drift", "audit", "settings"];
const screens = [
  "/tenants",
  ...tabs.map((tab) => `/tenants/1/${tab}`),
  "/users",
  "/users/2",
  "/plans",
  "/api-keys",
  "/audit",
  "/account",
];

for (const [look, options] of Object.entries({
  light: { colorScheme: "light" },
  dark: { colorScheme: "dark" },
  phone: { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true },
} as const)) {
  test.describe(look, () => {
    test.use(options);

    test("every screen passes axe and fits the window's width", async ({ page, ui }) => {
      test.slow();
      for (const path of screens) {
        await page.goto(path);
        await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
        await ui.expectAccessible();
        await expect(page.getByText("This could not be loaded")).toBeHidden();
        expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(
          page.viewportSize()?.width,
        );
        // Kept in test-results, for a person to look at.
        await page.screenshot({ path: test.info().outputPath(`${path.slice(1).replaceAll("/", "-")}.png`) });
      }
    });
  });
}

test("a chosen theme wins over the system's, and survives a reload", async ({ page }) => {
  await page.goto("/plans");
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(246, 246, 248)");
  await page.getByRole("button", { name: /^Account menu/ }).click();
  await page.getByRole("menuitemradio", { name: "Dark theme" }).click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(12, 12, 15)");
});

test("very long names break no screen, at any width", async ({ page, api }) => {
  const long = "Unbroken".repeat(7);
  const id = await api.tenant({ name: long, planId: await api.plan(long, 1) }, `${long}@${long}.example.com`);
  for (const path of [
    "/tenants",
    `/tenants/${id}/members`,
    `/tenants/${id}/settings`,
    "/users",
    "/plans",
    "/audit",
  ]) {
    await page.goto(path);
    await expect(
      page
        .locator(".card")
        .filter({ hasText: /unbroken/i })
        .first(),
    ).toBeVisible();
    for (const width of [320, 768, 920, 1100]) {
      await page.setViewportSize({ width, height: 800 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(width);
    }
  }
});
