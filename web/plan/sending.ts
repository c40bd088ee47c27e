// One route, for a phone or a calendar.

import { MAX_CODE_LENGTH, MAX_LINK_LENGTH } from "../../lib/formats/limits.ts";
import type { SavedWork } from "../../lib/formats/work.ts";
import { counted, listed, quoted } from "../../lib/model/notes.ts";
import { APPOINTMENT } from "../../lib/model/own-columns.ts";
import { stopCount } from "../../lib/model/routes.ts";
import { shiftCount } from "../../lib/model/shifts.ts";
import type { Instance, Route, Tour } from "../../lib/model/types.ts";
import type { Trip } from "../../lib/plan/decisions.ts";
import { oneRoute, withOnlyItsLegs, withoutOwnCells } from "../../lib/plan/one-route.ts";
import { dayLabel } from "../../lib/plan/wording.ts";
import { codedLink } from "../state/dialogs.ts";
import { download } from "../state/download.ts";
import { loadCalendar } from "../state/exporting.ts";
import { isSendable, linkOf } from "../state/sharing.ts";
import { loadRouting } from "../state/streets/load.ts";

const asWork = (trip: Trip): SavedWork => ({ ...trip, options: {}, view: "Plan" });

export async function sendRoute(whole: Instance, route: Route): Promise<void> {
  const drawn = whole.streets ? await (await loadRouting()).withPaths(whole, [route]) : whole;
  const name =
    shiftCount(whole) > 1 ? `${whole.name}: ${dayLabel(whole, route.shift, true)}` : whole.name;
  const trip = oneRoute(drawn, route, name);
  // From the whole route down to the least that a phone needs.
  const thinned = whole.matrix.length > 0 ? withOnlyItsLegs(trip) : trip;
  const [full = "", thin = "", bare = ""] = await Promise.all(
    [trip, thinned, withoutOwnCells(thinned)].map(asWork).map(linkOf),
  );
  const link = full.length <= MAX_LINK_LENGTH ? full : thin;
  const code = [full, thin, bare].find(({ length }) => length <= MAX_CODE_LENGTH) ?? link;
  if (!isSendable(link, asWork(trip))) return;
  const own = whole.ownHeadings?.filter((heading) => heading !== APPOINTMENT).map(quoted) ?? [];
  const about = [
    `The link holds this route alone: ${counted(stopCount(route), "stop")}, with their positions, scores and times.`,
    own.length > 0 && `It also holds what your table says of them under ${listed(own, 8)}.`,
    own.length > 0 && code !== full && code !== thin && "The QR code has no room for that.",
    thin !== full &&
      code !== full &&
      `The ${link === full ? "QR code" : "link"} has the travel times of this order only.`,
    "Anyone who has the link can read it. No server stores it.",
  ];
  codedLink.value = { link, code, about: about.filter(Boolean).join(" ") };
}

export async function saveCalendar(instance: Instance, tour: Tour, route: Route): Promise<void> {
  const text = (await loadCalendar()).calendarText(instance, tour, route);
  // A phone offers its calendar only for this type.
  download(
    `${instance.name}-${dayLabel(instance, route.shift, true)}.ics`,
    new Blob([text], { type: "text/calendar" }),
  );
}
