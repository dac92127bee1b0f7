import { readFile, writeFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, test } from "./harness/test";

async function choose(page: Page, content: string | Buffer) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: /^Choose/ }).click();
  await (await chooser).setFiles({ name: "staff.csv", mimeType: "text/csv", buffer: Buffer.from(content) });
}

const header = "email,full_name,role_name,password\n";
const ines = "ines@example.com,Inés Muñoz,CAJERO,long enough now\n";
const omar = "omar@example.com,=1+1,BODEGUERO,long enough now\n";

test("an import previews each problem, applies when clean, and its export imports unchanged", async ({
  page,
  ui,
  api,
}) => {
  const id = await api.tenant({ name: "Importing", maxUsersOverride: 5 });
  await page.goto(`/tenants/${id}/import`);

  await choose(
    page,
    `${header}${ines}not an email,,CAJERO,long enough now\npia@example.com,,PILOT,long enough now\n`,
  );
  await expect(page.getByRole("alert")).toContainText("2 problems found.");
  await expect(ui.row("Line 3")).toContainText("email");
  await expect(ui.row("Line 4")).toContainText("role_name");
  await expect(page.getByRole("button", { name: /^Apply/ })).toBeHidden();
  await ui.expectAccessible();

  await choose(page, header + ines + omar);
  await expect(page.getByRole("definition")).toHaveText(["2", "0", "0"]);
  await expect(page.getByRole("meter")).toContainText("0 of 5 seats");
  await ui.expectAccessible();
  await ui.button("Apply 2 changes").click();
  await expect(page.getByText("All rows were applied.")).toBeVisible();
  await expect(page.getByRole("meter")).toContainText("2 of 5 seats");

  const saved = page.waitForEvent("download");
  await ui.button("Export CSV").click();
  expect((await saved).suggestedFilename()).toBe("importing-users.csv");
  const exported = await readFile(await (await saved).path());
  expect(exported.toString()).toContain("Inés Muñoz");
  await choose(page, exported);
  await expect(page.getByText("The tenant already matches this file.")).toBeVisible();
  await expect(page.getByRole("definition")).toHaveText(["0", "0", "2"]);
});

test("an import that lacks seats offers to change the limit", async ({ page, ui, api }) => {
  await page.goto(`/tenants/${await api.tenant({ name: "Cramped" })}/import`);
  await choose(page, header + ines + omar);
  await ui.button("Change limit").click();
  await ui.fill({ "Seat override": "2" });
  await ui.submit("Save limit", "Seat limit saved.");
  await ui.button("Check again").click();
  await expect(ui.button("Apply 2 changes")).toBeVisible();
});

test("a file that cannot be read gets the reason", async ({ page, api }) => {
  await page.goto(`/tenants/${await api.tenant({ name: "Unreadable" })}/import`);
  await choose(page, "email,shoe_size\nines@example.com,38\n");
  await expect(page.getByRole("main")).toContainText("shoe_size");
});

test("a file that is too large gets the limit", async ({ page, api, browserErrors }) => {
  await page.goto(`/tenants/${await api.tenant({ name: "Oversized" })}/import`);
  const file = test.info().outputPath("huge.csv");
  await writeFile(file, Buffer.alloc(25 << 20, header));
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(page.getByRole("main")).toContainText("20 MiB");
  // The browser itself logs a refusal that comes with an HTTP error status.
  expect(browserErrors.splice(0).filter((error) => !error.includes("status of 4"))).toEqual([]);
});
