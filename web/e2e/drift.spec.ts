import { expect, test } from "./harness/test";

test("drift made by plain SQL is listed and repaired", async ({ page, ui, api, server }) => {
  const id = await api.tenant({ name: "Drifting" }, "drift@example.com");
  await page.goto(`/tenants/${id}/drift`);
  await expect(page.getByText("No drift")).toBeVisible();

  await server.sql(`UPDATE tenant_${id}.users SET is_active = false`);
  await ui.button("Check again").click();
  await expect(ui.row("drift@example.com")).toContainText("User differs");
  await ui.expectAccessible();

  await ui.button("Repair").click();
  await ui.submit("Repair", "Repaired 1 difference.");
  await expect(page.getByText("No drift")).toBeVisible();
  expect(await server.sql(`SELECT is_active FROM tenant_${id}.users`)).toEqual([{ is_active: true }]);
});

test("a tenant whose schema is gone still opens, and is repaired", async ({ page, ui, api, server }) => {
  const id = await api.tenant({ name: "Dropped" }, "dropped@example.com");
  await server.sql(`DROP SCHEMA tenant_${id} CASCADE`);
  await page.goto(`/tenants/${id}`);
  await expect(ui.row("dropped@example.com")).toBeVisible();

  await page.getByRole("link", { name: "Drift" }).click();
  await expect(ui.row("Schema missing").first()).toBeVisible();
  await ui.button("Repair").click();
  await ui.submit("Repair", "Repaired");
  expect(await server.sql(`SELECT email FROM tenant_${id}.users`)).toEqual([
    { email: "dropped@example.com" },
  ]);
});
