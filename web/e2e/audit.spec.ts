import { admin } from "./harness/server";
import { expect, test } from "./harness/test";

test("the audit log tells who changed what, by tenant, user, event and day", async ({ page, ui, api }) => {
  const email = "audited@example.com";
  const id = await api.tenant({ name: "Audited" }, email);
  await api.tenant({ name: "Bystander" }, "bystander@example.com");
  await page.goto(`/tenants/${id}`);
  await ui.act(email, "Change role");
  await ui.choose("Role", "BODEGUERO");
  await ui.submit("Save role", "Role changed.");

  await page.getByRole("link", { name: "Audit trail" }).click();
  await expect(ui.row("Member updated")).toContainText("CAJERO → BODEGUERO");
  await expect(ui.row("Member updated")).toContainText(admin.email);
  await expect(ui.row("Bystander")).toHaveCount(0);

  await ui.row("Member updated").getByRole("link", { name: email }).click();
  await expect(page.getByRole("heading", { name: email })).toBeVisible();
  await page.getByRole("link", { name: "Audit trail" }).click();
  await ui.choose("Event", "Member assigned");
  await expect(page.getByRole("row")).toHaveCount(2);
  await ui.button("Show all").click();
  await expect(ui.row("Bystander")).toHaveCount(1);

  await ui.fill({ To: "2001-01-01" });
  await expect(page.getByText("No matching events")).toBeVisible();
  await page.reload();
  await expect(ui.field("To")).toHaveValue("2001-01-01");
});
