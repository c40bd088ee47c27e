import { isPackedWork } from "../../lib/formats/limits.ts";
import type { SavedWork } from "../../lib/formats/work.ts";
import { codedLink } from "./dialogs.ts";
import { download } from "./download.ts";
import { isLessonFragment, openLessonFragment } from "./lesson-mode.ts";
import { complain, tell } from "./notice.ts";
import { openBytes, tryOpening } from "./opening.ts";
import { withServices } from "./services.ts";
import { loadRouting } from "./streets/load.ts";

/** Mail and chat programs cut longer links. */
const MAX_LINK_LENGTH = 16_000;

/** Opens the work or the lesson in the address, if it holds one. */
export async function openLink(): Promise<void> {
  const fragment = location.hash;
  // Otherwise a reload, or Back, would open the link again in place of what was made of it.
  const forget = (): void => {
    if (location.hash === fragment)
      history.replaceState(null, "", location.pathname + location.search);
  };
  if (isLessonFragment(fragment)) {
    forget();
    await tryOpening("the link", async () => openLessonFragment(fragment));
  } else if (isPackedWork(fragment)) {
    await tryOpening("the link", async (isLatest) => {
      const bytes = await withServices((services) => services.unpackWork(fragment));
      await openBytes(bytes, "The link", isLatest);
    });
    forget();
  }
}

export async function saveWork(work: SavedWork): Promise<void> {
  download(
    `${work.instance.name}.sopmv.json`,
    await withServices((services) => services.workToText(work)),
  );
}

export const linkTo = (fragment: string): string => location.href.split("#")[0] + fragment;

/** Empty if others can open a link to this page. */
export function whyLinkStaysHere(): string {
  if (location.protocol === "file:")
    return "This link will not travel: it points to a file on this computer. Share from a hosted copy of the page, or send your work as a file.";
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(location.hostname)
    ? "This link will not travel: only this computer can reach its address. Share from a hosted copy of the page."
    : "";
}

/** Absent if the work is too large for one. */
async function linkFor(work: SavedWork): Promise<{ link: string; holds: string } | undefined> {
  const { streets } = work.instance;
  const choices = streets ? await (await loadRouting()).forLinks(work) : [work];
  const rest = streets
    ? ", the settings and the plan's lines, but not the map"
    : " and the settings";
  for (const held of choices) {
    const link = linkTo(await withServices((services) => services.packWork(held)));
    const places = held === choices[0] ? "the instance" : "only the places of this plan";
    if (link.length <= MAX_LINK_LENGTH) return { link, holds: places + rest };
  }
  return undefined;
}

export async function share(work: SavedWork): Promise<void> {
  const { link, holds } = (await linkFor(work)) ?? {};
  if (!link) {
    const action = {
      label: "Save the file",
      run: () => void saveWork(work).catch(complain("Could not save")),
    };
    return tell("This is too large for a link. Send it as a file, to be dropped on this page.", {
      action,
    });
  }
  const copied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  const showCode = (): void => {
    codedLink.value = link;
  };
  tell(
    `${copied ? "Copied the link." : "Copy this link."} It holds ${holds}. ${whyLinkStaysHere()}`,
    { copy: link, action: { label: "QR code", run: showCode } },
  );
}
