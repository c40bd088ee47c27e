import { button, drop, expect, heading } from "./fixtures.ts";

export const storageName = (purpose) => `sopmv:${purpose}:/some/course/`;
export const budget = (page) => page.getByLabel("Budget", { exact: true });
export const storageWarning = (page) => page.getByText("storage is full or blocked");

/** With its budget of 20 the best tour takes both places, for a profit of 12. */
const SMALL = {
  format: "sopmv-instance",
  version: 1,
  metric: "EXACT_2D",
  budget: 20,
  start_set: 0,
  nodes: [
    [0, 0],
    [3, 0],
    [3, 4],
  ].map(([x, y], index) => ({ id: index + 1, x, y })),
  sets: ["Home", "Park", "Pier"].map((name, id) => ({
    id,
    name,
    profit: [0, 5, 7][id],
    nodes: [id + 1],
  })),
};

export async function openSmall(page, name) {
  await drop(page, `${name}.json`, JSON.stringify({ ...SMALL, name }));
  await expect(heading(page, name)).toBeVisible();
}

export async function newTab(page, address = page.url()) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  await expect(budget(tab)).toBeVisible();
  return tab;
}

/** Like the browser's Duplicate, this copies sessionStorage. */
export async function duplicateTab(page) {
  const [tab] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void window.open(location.href)),
  ]);
  await expect(budget(tab)).toBeVisible();
  return tab;
}

/** Opens the menu afresh, which also writes all changes. Gives the rows of recent work. */
export async function openList(page) {
  const menu = page.locator("header summary", { hasText: "Open" });
  const list = page.getByRole("group", { name: "Recent work" });
  if (await list.isVisible()) await menu.click();
  await expect(list).toHaveCount(0);
  await menu.click();
  await expect(list).toHaveAttribute("aria-busy", "false");
  return list.getByRole("listitem");
}

/** Each row, newest first, must contain its text or match its pattern. */
export async function expectList(page, rows) {
  const listed = await openList(page);
  await expect(listed).toHaveCount(rows.length);
  await expect(listed).toContainText(rows);
  await page.keyboard.press("Escape");
}

export async function openRecent(page, text) {
  await (await openList(page)).filter({ hasText: text }).locator(".entry").click();
}

export async function rename(page, name, newName) {
  await openList(page);
  await button(page, `Rename ${name}`).click();
  await page.getByLabel("New name").fill(newName);
  await page.keyboard.press("Enter");
}

export async function remove(page, name) {
  await openList(page);
  await button(page, `Delete ${name}`).click();
  await button(page, "Delete").click();
}

/** Until the page goes, every use of the database waits behind one endless transaction. */
export function stallDatabase(page) {
  return page.evaluate(
    (name) =>
      new Promise((stalled) => {
        indexedDB.open(name).onsuccess = ({ target }) => {
          const store = target.result.transaction("entries", "readwrite").objectStore("entries");
          const keepBusy = () => {
            store.count().onsuccess = keepBusy;
          };
          keepBusy();
          stalled();
        };
      }),
    storageName("recent"),
  );
}

/** As with a full disk, also after a reload. Gives a function that makes room again. */
export async function refuseWrites(page) {
  const install = () => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      if (!sessionStorage.hasRoom) this.transaction.abort();
      return request;
    };
  };
  await page.addInitScript(install);
  await page.evaluate(install);
  return () => page.evaluate(() => sessionStorage.setItem("hasRoom", "yes"));
}

/** Writes a picture of a browser's storage, as in the fixtures. */
export function fillStorage(page, { local = {}, session = {}, database }) {
  return page.evaluate(
    async ([name, local, session, database]) => {
      sessionStorage.clear();
      Object.assign(localStorage, local);
      Object.assign(sessionStorage, session);
      if (!database) return;
      const opening = indexedDB.open(name, database.version);
      await new Promise((opened) => opening.addEventListener("success", opened));
      const transaction = opening.result.transaction(Object.keys(database.stores), "readwrite");
      for (const [store, records] of Object.entries(database.stores)) {
        for (const [key, record] of Object.entries(records))
          transaction.objectStore(store).put(record, key);
      }
      await new Promise((done) => transaction.addEventListener("complete", done));
      opening.result.close();
    },
    [storageName("recent"), local, session, database],
  );
}

export const localKeys = (page) => page.evaluate(() => Object.keys(localStorage));
