import { button, enter, expect, heading, test } from "./fixtures.ts";
import {
  budget,
  duplicateTab,
  expectList,
  newTab,
  openRecent,
  openSmall,
  remove,
  rename,
  stallDatabase,
} from "./storage.ts";

async function expectAfterReload(page, value) {
  await page.reload();
  await expect(budget(page)).toHaveValue(value);
}

/** As on a host without HTTPS. */
async function withoutLocks(page) {
  await page.context().addInitScript(() => {
    delete Navigator.prototype.locks;
  });
  await page.reload();
  await expect(budget(page)).toBeVisible();
}

async function openInBoth(page) {
  await openSmall(page, "Trip");
  await expectList(page, ["Trip"]);
  const other = await newTab(page);
  await openRecent(other, "Trip");
  await expect(heading(other, "Trip")).toBeVisible();
  return other;
}

test("each tab reloads its own work, and a new tab takes up what no tab has open", async ({
  page,
}) => {
  await openSmall(page, "Mine");
  await expectList(page, ["Mine"]);
  const other = await newTab(page);
  await expect(heading(other, "Tourist town")).toBeVisible();
  await openSmall(other, "Theirs");
  await expectList(other, [/^Theirs.*in this tab/, /^Mine.*in another tab/]);
  for (const [tab, name] of [
    [page, "Mine"],
    [other, "Theirs"],
  ]) {
    await tab.reload();
    await expect(heading(tab, name)).toBeVisible();
  }
  await other.close();
  await expect(heading(await newTab(page), "Theirs")).toBeVisible();
});

test("a duplicated tab starts with the same work, and leaves the original alone", async ({
  page,
}) => {
  await openSmall(page, "Trip");
  await expectList(page, ["Trip"]);
  const copy = await duplicateTab(page);
  await expect(heading(copy, "Trip")).toBeVisible();
  await expectList(copy, ["in this tab, in another tab"]);
  await enter(copy, "Budget", "31");
  await expect(copy.getByText("have their own entry")).toBeVisible();
  await enter(copy, "Budget", "32");
  await expectAfterReload(page, "20");
  await expectAfterReload(copy, "32");
  await enter(page, "Budget", "21");
  await expectList(page, [/budget 21.*in this tab/, /budget 32.*another tab/]);
});

test("two tabs on one entry keep their own edits, also when a reload comes first", async ({
  page,
}) => {
  const other = await openInBoth(page);
  await stallDatabase(page);
  await enter(page, "Budget", "31");
  await expectAfterReload(page, "31");
  await expectAfterReload(other, "20");
  await enter(other, "Budget", "32");
  await expectAfterReload(other, "32");
  await expectList(page, ["budget 32", "budget 31"]);
});

test("an entry that another tab has open is neither deleted nor renamed", async ({ page }) => {
  await openSmall(page, "Trip");
  await expectList(page, ["Trip"]);
  const other = await newTab(page);
  await remove(other, "Trip");
  await expect(other.getByRole("alert")).toContainText("delete it: it is open in another tab");
  await rename(other, "Trip", "Taken");
  await expect(other.getByRole("alert")).toContainText("rename it: it is open in another tab");
  await expectAfterReload(page, "20");
  await page.close();
  await remove(other, "Trip");
  await expect(other.getByText("Nothing yet")).toBeVisible();
});

test("without locks, no tab's edit overwrites another's", async ({ page }) => {
  await withoutLocks(page);
  const other = await openInBoth(page);
  await enter(page, "Budget", "31");
  await expectList(page, ["budget 31"]);
  await enter(other, "Budget", "32");
  await expectList(other, ["budget 32", "budget 31"]);
  await expectAfterReload(page, "31");
  await expectAfterReload(other, "32");
});

test("without locks, work deleted by another tab is stored again or said to be gone", async ({
  page,
}) => {
  await withoutLocks(page);
  const other = await openInBoth(page);
  const deleteInOther = async () => {
    await remove(other, "Trip");
    await expect(button(other, "Delete Trip")).toHaveCount(0);
    await expect(other.getByText("Nothing yet")).toBeVisible();
  };
  await deleteInOther();
  await enter(page, "Budget", "31");
  await expectAfterReload(page, "31");
  await deleteInOther();
  await page.reload();
  await expect(page.getByText("This tab's work was not found")).toBeVisible();
});
