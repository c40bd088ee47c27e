import type { JSX } from "preact";
import type { TourFormat } from "../../lib/formats/exports/tour-text.ts";
import { describeSopLosses } from "../../lib/formats/sop-losses.ts";
import type { SavedWork } from "../../lib/formats/work.ts";
import { hasLatitudes } from "../../lib/model/geography.ts";
import { hasBreak, hasWindows } from "../../lib/model/trip.ts";
import { type Instance, MODEL_FORMATS } from "../../lib/model/types.ts";
import { mapAsPng, mapAsSvg } from "../map/export-picture.ts";
import { isTeam } from "../map/route-style.ts";
import { currentWork } from "../state/autosave.ts";
import { download } from "../state/download.ts";
import { saveTour } from "../state/exporting.ts";
import { complain, tell } from "../state/notice.ts";
import { options, run } from "../state/running.ts";
import { withServices } from "../state/services.ts";
import { saveWork, share } from "../state/sharing.ts";
import { Menu, type MenuGroup } from "../widgets/menu.tsx";

type Item = MenuGroup["items"][number];

const NO_MODEL: Item = {
  label: "MILP: not with several routes or windows",
  disabled: true,
  run() {},
};

function fileItem(
  { name }: Instance,
  label: string,
  ending: string,
  make: (() => string | Promise<string | Blob>) | null | undefined,
): Item {
  const save = async (): Promise<void> =>
    make ? download(`${name}${ending}`, await make()) : undefined;
  return { label, disabled: !make, run: () => save().catch(complain("Could not export")) };
}

export const workItems = (work: SavedWork): Item[] => [
  { label: "Share link", run: () => share(work).catch(complain("Could not make the link")) },
  { label: "Save as a file", run: () => saveWork(work).catch(complain("Could not save")) },
];

export function ExportMenu(): JSX.Element | null {
  const work = currentWork.value;
  if (!work) return null;
  const { instance } = work;
  const tour = run.phase.value === "ended" ? run.snapshot.peek()?.best : undefined;
  const result = run.result.value;
  const tourItem = (label: string, format: TourFormat): Item => ({
    label,
    disabled: !tour,
    run: () => tour && saveTour(instance, tour, format),
  });
  const modelItem = (format: (typeof MODEL_FORMATS)[number]): Item =>
    fileItem(instance, `MILP (${format.toUpperCase()})`, `.${format}`, () =>
      withServices((services) =>
        services.writeModel(instance, format, options.value.tighten ?? false),
      ),
    );
  const groups: MenuGroup[] = [
    {
      heading: "Everything",
      items: workItems(work),
    },
    {
      heading: "Result",
      items: [
        fileItem(
          instance,
          "Result (JSON)",
          "-result.json",
          result && (() => withServices((services) => services.resultToText(result, instance))),
        ),
        tourItem("Itinerary (CSV)", "csv"),
        ...(hasLatitudes(instance)
          ? [tourItem("Tour (GeoJSON)", "geojson"), tourItem("Tour (GPX)", "gpx")]
          : []),
        fileItem(instance, "Picture (PNG)", ".png", mapAsPng),
        fileItem(instance, "Picture (SVG)", ".svg", mapAsSvg),
      ],
    },
    {
      heading: "Problem, also as a mixed-integer linear program (MILP)",
      items: [
        fileItem(instance, "Instance (.sop)", ".sop", () => {
          const losses = describeSopLosses(instance);
          if (losses) tell(losses);
          return withServices((services) => services.writeInstance(instance, "sop"));
        }),
        fileItem(instance, "Instance (JSON)", ".json", () =>
          withServices((services) => services.writeInstance(instance, "json")),
        ),
        ...(isTeam(instance) || hasWindows(instance) || hasBreak(instance)
          ? [NO_MODEL]
          : MODEL_FORMATS.map(modelItem)),
      ],
    },
  ];
  return <Menu label="Export" groups={groups} />;
}
