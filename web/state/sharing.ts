import { isPackedWork, MAX_LINK_LENGTH } from "../../lib/formats/limits.ts";
import type { SavedWork } from "../../lib/formats/work.ts";
import { listed } from "../../lib/model/notes.ts";
import { codedLink } from "./dialogs.ts";
import { download } from "./download.ts";
import { isLessonFragment, openLessonFragment } from "./lesson-mode.ts";
import { complain, tell } from "./notice.ts";
import { openBytes, tryOpening } from "./opening.ts";
import { withServices } from "./services.ts";
import { loadRouting } from "./streets/load.ts";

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

export const linkOf = async (work: SavedWork): Promise<string> =>
  linkTo(await withServices((services) => services.packWork(work)));

/** False for a link that is too long. The user is then offered the file. */
export function isSendable(link: string, work: SavedWork): boolean {
  if (link.length <= MAX_LINK_LENGTH) return true;
  const run = (): void => void saveWork(work).catch(complain("Could not save"));
  tell("This is too large for a link. Send it as a file, to be dropped on this page.", {
    action: { label: "Save the file", run },
  });
  return false;
}

export const copy = async (text: string): Promise<boolean> =>
  navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  ) ?? false;

function describeLink({ instance, view }: SavedWork, hasAllPlaces: boolean): string {
  const parts = [
    hasAllPlaces
      ? view === "Plan"
        ? "all places"
        : "the instance"
      : "only the places of this plan",
    ...(instance.ownHeadings ? ["your own columns"] : []),
    view === "Plan" ? "all routes" : "the settings",
    ...(instance.streets ? ["the plan's lines"] : []),
  ];
  return `It holds ${listed(parts)}${instance.streets ? ", but not the map" : ""}.`;
}

export async function share(work: SavedWork): Promise<void> {
  // The plan has its own routes.
  const sent = work.view === "Plan" && work.plan ? { ...work, tour: undefined } : work;
  const [whole = sent, cut] = work.instance.streets
    ? await (await loadRouting()).forLinks(sent)
    : [];
  let link = await linkOf(whole);
  const isCut = cut !== undefined && link.length > MAX_LINK_LENGTH;
  if (isCut) link = await linkOf(cut);
  if (!isSendable(link, work)) return;
  const about = describeLink(work, !isCut);
  const showCode = (): void => {
    codedLink.value = { link, about };
  };
  tell(
    `${(await copy(link)) ? "Copied the link." : "Copy this link."} ${about} ${whyLinkStaysHere()}`,
    {
      copy: link,
      action: { label: "QR code", run: showCode },
    },
  );
}
