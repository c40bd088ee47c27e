import {
  button,
  choose,
  downloaded,
  enter,
  expect,
  figure,
  heading,
  runToEnd,
  test,
} from "./fixtures.ts";
import {
  budget,
  expectList,
  localKeys,
  openRecent,
  openSmall,
  refuseWrites,
  storageWarning,
} from "./storage.ts";

test("a full database is reported until there is room, and loses nothing", async ({ page }) => {
  await openSmall(page, "Trip");
  await expectList(page, ["Trip"]);
  const makeRoom = await refuseWrites(page);
  await enter(page, "Budget", "31");
  await expect(storageWarning(page)).toBeVisible();
  const file = await downloaded(page, () => button(page, "Save this work").click());
  expect(JSON.parse(file).instance.budget).toBe(31);
  await page.reload();
  await expect(budget(page)).toHaveValue("31");
  await expectList(page, [/budget 31.*Not stored.*in this tab/, "budget 20"]);

  await enter(page, "Budget", "32");
  await makeRoom();
  await expectList(page, [/^Trip(?!.*Not stored).*budget 32/]);
  await expect(storageWarning(page)).toHaveCount(0);
  expect(await localKeys(page)).toEqual([]);
});

test("with all storage blocked, work lasts the visit, and leaving asks first", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  });
  await page.reload();
  await expect(storageWarning(page)).toBeVisible();
  await openSmall(page, "Trip");
  await runToEnd(page);
  await choose(page, "Open", "Road maintenance");
  await expect(heading(page, "Road maintenance")).toBeVisible();
  await expect(storageWarning(page)).toBeVisible();
  await expectList(page, [/^Trip.*Not stored/]);
  await openRecent(page, "Trip");
  await expect(figure(page, "Profit")).toHaveText("12");

  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
  await expect(heading(page, "Trip")).toBeVisible();
});

test("the page starts even if the database never answers", async ({ page }) => {
  await page.addInitScript(() => {
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (...args) {
      return Object.assign(open.apply(this, args), { addEventListener() {} });
    };
  });
  await page.reload();
  await expect(heading(page, "Tourist town")).toBeVisible();
  await expect(storageWarning(page)).toBeVisible();
});
