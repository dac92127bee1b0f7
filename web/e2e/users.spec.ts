import { admin } from "./harness/server";
import { expect, test } from "./harness/test";

test("a user is found with all their tenants, changed and erased", async ({ page, ui, api }) => {
  const names = ["North", "East", "South", "West"];
  for (const name of names) await api.tenant({ name }, "roaming@example.com");

  await page.goto("/users");
  await page.getByRole("searchbox").fill("roaming");
  await expect(page.getByRole("row")).toHaveCount(2);
  await expect(ui.row("roaming@example.com")).toContainText("NorthEastSouth");
  await page.getByRole("link", { name: "1 more" }).click();
  await expect(page.getByRole("table", { name: "Tenants" }).getByRole("link")).toHaveText(names);

  await ui.button("Change email").click();
  await ui.fill({ Email: admin.email });
  await ui.button("Save email").click();
  await ui.expectErrorAt("Email", /email/);
  await ui.fill({ Email: "settled@example.com" });
  await ui.field("Email").press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("settled@example.com");

  await ui.button("Make superuser").click();
  await ui.submit("Make superuser", "is a superuser.");
  await expect(page.getByText("Administers the whole platform.")).toBeVisible();
  await ui.button("Deactivate").click();
  await ui.submit("Deactivate account", "Account deactivated.");
  await expect(page.getByText("Cannot sign in")).toBeVisible();

  await ui.button("Delete account").click();
  await ui.submit("Delete account", "Account deleted.");
  await page.getByRole("searchbox").fill("settled");
  await expect(page.getByText("No matching users")).toBeVisible();
});

test("the last superuser is told why they cannot step down", async ({ page, ui }) => {
  await page.goto("/users?superuser=true");
  await ui.row(admin.email).getByRole("link", { name: admin.email }).click();
  await ui.button("Revoke superuser").click();
  await ui.button("Revoke superuser", ui.dialog).click();
  await expect(ui.dialog.getByRole("alert")).toContainText(/superuser/);
});
