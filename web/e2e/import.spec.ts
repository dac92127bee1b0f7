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
  await ui.choose("Separator", "Semicolons");
  await ui.button("Export CSV").click();
  expect((await saved).suggestedFilename()).toBe("importing-users.csv");
  const exported = await readFile(await (await saved).path());
  expect(exported.toString()).toContain("ines@example.com;Inés Muñoz;");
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
  await choose(page, 'email,name\nines@example.com,"Inés\n');
  await expect(page.getByRole("main")).toContainText("Line 2 opens a quote");
});

test("the template, filled in, is a file that imports", async ({ page, ui, api }) => {
  await page.goto(`/tenants/${await api.tenant({ name: "Templated" })}/import`);
  const saved = page.waitForEvent("download");
  await ui.button("Download template").click();
  const template = await readFile(await (await saved).path(), "utf8");
  await choose(page, `${template}noa@example.com,Noa Peña,CAJERO,long enough now,yes`);
  await expect(ui.row("noa@example.com")).toContainText("Name: Noa Peña");
});

test("a preview that has gone out of date is shown again instead of applied", async ({ page, ui, api }) => {
  await page.goto(`/tenants/${await api.tenant({ name: "Overtaken" })}/import`);
  await choose(page, `${header}late@example.com,Late,CAJERO,long enough now`);
  await expect(ui.row("late@example.com")).toContainText("New account");
  await api.tenant({ name: "Quicker" }, "late@example.com");
  await ui.button("Apply 1 change").click();
  await expect(page.getByText("has changed since the preview")).toBeVisible();
  await expect(ui.row("late@example.com")).toContainText("Also in 1 other tenant");
  await ui.button("Apply 1 change").click();
  await expect(page.getByText("All rows were applied.")).toBeVisible();
});

for (const [look, options] of Object.entries({
  light: { colorScheme: "light" },
  dark: { colorScheme: "dark" },
  phone: { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true },
} as const)) {
  test.describe(look, () => {
    test.use(options);

    test("a list with headings of its own is matched, previewed and applied", async ({ page, ui, api }) => {
      async function check(step: string) {
        await ui.expectAccessible();
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
          page.viewportSize()?.width,
        );
        await page.screenshot({ path: test.info().outputPath(`${step}.png`), fullPage: true });
      }
      const [ana, bo, cy] = [`ana@${look}.example.com`, `bo@${look}.example.com`, `cy@${look}.example.com`];
      await api.tenant({ name: `Elsewhere ${look}` }, ana);
      await page.goto(
        `/tenants/${await api.tenant({ name: `Matching ${look}`, maxUsersOverride: 5 }, ana, bo)}/import`,
      );

      await choose(
        page,
        `Contacto;Nombre;Sucursal;Baja\n${ana};Ana Soto;Centro;no\n${bo};;Norte;sí\n${cy};Cy Peña;Sur;no`,
      );
      await ui.fill({ "Heading of the email column": "Contacto" });
      await ui.button("Find columns").click();
      await expect(page.getByText("1 to settle")).toBeVisible();
      await check("columns");

      await ui.choose("Baja", "Inactive");
      await expect(page.getByRole("alert")).toContainText("2 problems found.");
      await ui.choose("New member without a role", "BODEGUERO");
      await ui.choose("New person without a password", "Create the account");
      await expect(ui.row(ana)).toContainText("Name: Ana Soto Also in 1 other tenant");
      await expect(ui.row(bo)).toContainText("Status: active → deactivated");
      await expect(ui.row(cy)).toContainText("Role: BODEGUERO");
      await expect(page.getByRole("table", { name: "Warnings" })).toContainText('skipped: "Sucursal"');
      await check("preview");

      await ui.button("Apply 3 changes").click();
      await expect(page.getByText("All rows were applied.")).toBeVisible();
    });
  });
}

test("a file that is too large gets the limit", async ({ page, api, browserErrors }) => {
  await page.goto(`/tenants/${await api.tenant({ name: "Oversized" })}/import`);
  const file = test.info().outputPath("huge.csv");
  await writeFile(file, Buffer.alloc(25 << 20, header));
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(page.getByRole("main")).toContainText("20 MiB");
  // The browser itself logs a refusal that comes with an HTTP error status.
  expect(browserErrors.splice(0).filter((error) => !error.includes("status of 4"))).toEqual([]);
});
