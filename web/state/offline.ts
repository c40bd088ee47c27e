import { registerSW } from "virtual:pwa-register";
import { computed, effect, signal } from "@preact/signals";
import { coreUrl } from "../../lib/runtime/browser/platform.ts";
import { hasSimd } from "../../lib/runtime/platform.ts";
import { storeExtras } from "./extras.ts";
import { lesson } from "./lesson-mode.ts";
import { tell } from "./notice.ts";
import { run } from "./running.ts";
import { storageFailed } from "./storage/entries.ts";
import { flush } from "./storage/write-queue.ts";
import { view } from "./work.ts";

/** The service worker falls back on this cache: see vite.config.ts. */
const PREVIOUS_RELEASE_CACHE = "sopmv-previous";

const offerText = computed(() =>
  storageFailed.value
    ? "A new release is ready. Export your work before you reload: this browser cannot store it."
    : "A new release is ready. Your work will be kept.",
);

/** "active": another tab has taken the new release, and this one still runs the old. */
let update: "none" | "waiting" | "accepted" | "active" = "none";

const isControlled = signal(Boolean(navigator.serviceWorker?.controller));

/** A first look does without the extras. Who solves, plans or takes a lesson may need them offline. */
function keepExtrasOnFirstRun(): void {
  const stop = effect(() => {
    const isFirstLook = run.phase.value === "ready" && !lesson.value && view.value === "Solver";
    if (!isControlled.value || isFirstLook) return;
    queueMicrotask(() => stop());
    void storeExtras();
  });
}

/** A new release waits for the user's word in each tab, so that it never reloads under a lecture. */
export function workOffline(): void {
  const activate = registerSW({
    onNeedRefresh() {
      update = "waiting";
      tell(offerText, { action: { label: "Reload", run: () => void acceptUpdate(activate) } });
    },
    // By default every tab would reload.
    onNeedReload() {},
  });
  keepExtrasOnFirstRun();
  navigator.serviceWorker?.addEventListener("controllerchange", () => {
    isControlled.value = true;
    if (update === "accepted") location.reload();
    if (update !== "none") update = "active";
    // Only the SIMD core is stored ahead. The other is stored by being fetched once more.
    if (!hasSimd())
      coreUrl(false)
        .then((address) => fetch(address))
        .catch(() => {});
  });
}

async function acceptUpdate(activate: () => Promise<void>): Promise<void> {
  const wasPromised = !storageFailed.value;
  await flush();
  // The offer now says so, and the user decides again.
  if (wasPromised && storageFailed.value) return;
  if (update === "waiting") await keepAssetsForOtherTabs().catch(() => {});
  if (update === "active") return location.reload();
  update = "accepted";
  await activate();
}

/** Every run loads the worker's script, which the new release removes from the host and the cache. */
async function keepAssetsForOtherTabs(): Promise<void> {
  const folder = new URL("./", location.href).href;
  const assetsIn = async (cache: Cache): Promise<Request[]> =>
    (await cache.keys()).filter(({ url }) => url.startsWith(`${folder}assets/`));
  const previous = await caches.open(PREVIOUS_RELEASE_CACHE);
  for (const request of await assetsIn(previous)) await previous.delete(request);
  // Workbox ends the name of its own cache with the folder.
  for (const name of (await caches.keys()).filter((other) => other.endsWith(folder))) {
    const cache = await caches.open(name);
    for (const request of await assetsIn(cache)) {
      const response = await cache.match(request);
      if (response) await previous.put(request, response);
    }
  }
}
