import type { JSX } from "preact";
import type { TourFormat } from "../../lib/formats/exports/tour-text.ts";
import { hasLatitudes } from "../../lib/model/geography.ts";
import { workItems } from "../panels/export-menu.tsx";
import { currentWork } from "../state/autosave.ts";
import { saveTour } from "../state/exporting.ts";
import { Menu, type MenuGroup } from "../widgets/menu.tsx";
import { shownPlan } from "./planning.ts";
import { print } from "./printing.tsx";

export function PlanMenu(): JSX.Element | null {
  const [saved, tour] = [currentWork.value, shownPlan.value?.tour];
  if (!saved) return null;
  const disabled = !tour?.routes.length;
  const file = (label: string, format: TourFormat): MenuGroup["items"][number] => ({
    label,
    disabled,
    run: () => tour && saveTour(saved.instance, tour, format),
  });
  const groups: MenuGroup[] = [
    {
      heading: "All routes",
      items: [
        { label: "Print", disabled, run: () => print() },
        file("Spreadsheet (CSV)", "csv"),
        ...(hasLatitudes(saved.instance)
          ? [file("Tracks (GPX)", "gpx"), file("Map data (GeoJSON)", "geojson")]
          : []),
      ],
    },
    {
      heading: "With all places, to go on planning elsewhere",
      items: workItems(saved),
    },
  ];
  return <Menu label="Export" groups={groups} />;
}
