import { expect, test } from "./harness/test";

test.use({ installation: "large" });

test("10,000 tenants are paged and searched by the server", async ({ page, ui, server }) => {
  await server.sql(`
      INSERT INTO tenants (name, name_key, slug, schema_name)
      SELECT 'Shop ' || n, 'shop ' || n, 'shop-' || n, 'shop_' || n
      FROM generate_series(10001, 20000) AS n`);
  const pages = page.getByRole("navigation", { name: "Pages" });

  await page.goto("/tenants");
  await expect(pages).toContainText("1–25 of 10,000");
  await expect(page.getByRole("meter")).toHaveCount(25);
  for (const first of ["Shop 10026", "Shop 10051"]) {
    await ui.button("Next").click();
    await expect(ui.row(first)).toBeVisible();
  }
  await page.reload();
  await expect(pages).toContainText("51–75 of 10,000");
  await ui.button("Previous").click();
  await expect(ui.row("Shop 10026")).toBeVisible();

  await page.getByRole("searchbox").fill("19999");
  await expect(pages).toContainText("1–1 of 1");
  await expect(ui.row("Shop 19999")).toBeVisible();
});
