import { admin } from "./harness/server";
import { expect, test } from "./harness/test";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("an API key is shown once, works, and stops working when revoked", async ({ page, ui, request }) => {
  await page.goto("/api-keys");
  await ui.button("New key").click();
  await ui.fill({ Name: "Billing sync" });
  await ui.choose("Expires", "In 7 days");
  await ui.button("Create key").click();
  await expect(ui.button("Copy")).toBeFocused();
  await ui.button("Copy").click();
  await expect(ui.button("Copied")).toBeVisible();
  await ui.expectAccessible();
  const secret = await page.evaluate(() => navigator.clipboard.readText());
  await ui.button("Done").click();
  await expect(ui.row("Billing sync")).toContainText(`Acts as ${admin.email}`);
  await expect(page.getByText(secret)).toBeHidden();

  const whoAmI = async () => {
    const headers = { Authorization: `Bearer ${secret}` };
    return (await request.post("/graphql", { headers, data: { query: "{ me { email } }" } })).text();
  };
  expect(await whoAmI()).toContain(admin.email);

  await ui.button("Revoke Billing sync").click();
  await ui.submit("Revoke key", "API key revoked.");
  await expect(ui.row("Billing sync")).toBeHidden();
  expect(await whoAmI()).toContain("UNAUTHENTICATED");
});
