import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import {
  button,
  downloaded,
  enter,
  expect,
  exported,
  figure,
  heading,
  openTab,
  settled,
  test,
} from "./fixtures.ts";
import {
  budget,
  expectList,
  fillStorage,
  localKeys,
  openList,
  openRecent,
  openSmall,
  refuseWrites,
  storageName,
  storageWarning,
} from "./storage.ts";

const fixture = (name) => JSON.parse(readFileSync(`tests/fixtures/${name}`, "utf8"));
const SLOTS = fixture("browser-slots-1.json");
const [SLOT, UNREAD] = [storageName("work"), `${storageName("work")}:unread`];
const savedFile = async (page) => JSON.parse(await exported(page, "Save as a file"));

test("version 1 of the browser's storage opens whole", async ({ page }) => {
  const stored = fixture("browser-storage-1.json");
  await fillStorage(page, stored);
  await page.reload();
  // The tab's record leads to the journal's change, although another entry is newer.
  await expect(heading(page, "Trip")).toBeVisible();
  await expect(budget(page)).toHaveValue("31");
  await expectList(page, [/^format-1.*best profit 7/, /^Trip.*budget 31.*in this tab/]);
  await openRecent(page, "format-1");
  await expect(figure(page, "Profit")).toHaveText("7");
  expect(await savedFile(page)).toEqual(fixture("work-1.json"));
});

test("the first release's slot and its unread copy become entries", async ({ page }) => {
  await fillStorage(page, SLOTS);
  await page.reload();
  await expect(figure(page, "Profit")).toHaveText("445");
  expect(await savedFile(page)).toEqual(JSON.parse(SLOTS.local[SLOT]));
  expect(await localKeys(page)).toEqual([]);

  // A tab of that release may write them again.
  await fillStorage(page, SLOTS);
  await page.reload();
  await expectList(page, [/^Tourist town.*best profit 445/, "Earlier work"]);
  await openList(page);
  const file = await downloaded(page, () => button(page, "Save Earlier work").click());
  expect(String(file)).toBe(SLOTS.local[UNREAD]);
});

test("the slots stay until their copies are safe, and open meanwhile", async ({ page }) => {
  await fillStorage(page, SLOTS);
  const makeRoom = await refuseWrites(page);
  for (let visit = 0; visit < 2; visit += 1) {
    await page.reload();
    await expect(figure(page, "Profit")).toHaveText("445");
    await expect(storageWarning(page)).toBeVisible();
    expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(SLOTS.local);
  }
  await makeRoom();
  await expectList(page, ["Tourist town", "Earlier work"]);
  expect(await localKeys(page)).toEqual([]);
});

test("what a later release stored is kept, and can be saved as a file", async ({ page }) => {
  const text = JSON.stringify({ ...fixture("work-1.json"), version: 999 });
  const record = { version: 999, name: "From the future", savedAt: 1e12, more: [1] };
  const journal = { [`${storageName("journal")}:1`]: JSON.stringify({ entry: record }) };
  await fillStorage(page, {
    local: journal,
    database: { version: 999, stores: { entries: { x: record }, texts: { x: text } } },
  });
  await page.reload();
  await expect(page.getByRole("alert")).toContainText(/From the future.*needs an update/);
  await openSmall(page, "Trip");
  await enter(page, "Budget", "31");
  await page.reload();
  await expectList(page, ["budget 31", /^From the future.*may not be able to read it/]);
  await openRecent(page, "From the future");
  const file = await downloaded(page, () => button(page, "Save it as a file").click());
  expect(String(file)).toBe(text);
  await expect(heading(page, "Trip")).toBeVisible();
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(journal);
});

test("a saved tour that fails the check is left out, and the rest opens", async ({ page }) => {
  await fillStorage(page, {
    local: { [SLOT]: JSON.stringify({ ...fixture("work-1.json"), tour: [1, 99, 5] }) },
  });
  await page.reload();
  await expect(heading(page, "format-1")).toBeVisible();
  await expect(page.getByText("was left out: there is no node 99")).toBeVisible();
  await expect(figure(page, "Profit")).toHaveText("–");
});

test("links from before the Plan view open in it with their own routes", async ({ page, host }) => {
  for (const [name, view] of [
    ["link-streets.txt", "Plan"],
    ["link-2.txt", "Solver"],
  ]) {
    const fragment = readFileSync(`tests/fixtures/${name}`, "utf8").trim();
    const { routes, tour } = JSON.parse(
      gunzipSync(Buffer.from(fragment.slice("#work=".length), "base64url")),
    );
    await page.goto(host.url + fragment);
    await expect(page.getByRole("tab", { name: view })).toHaveAttribute("aria-selected", "true");
    await openTab(page, "Plan");
    await settled(page);
    const { plan } = await savedFile(page);
    expect(plan.routes.flatMap(({ nodes }) => nodes)).toEqual(
      tour ?? routes.flatMap(({ nodes }) => nodes),
    );
  }
});
