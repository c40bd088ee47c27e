import { isTimed } from "../../model/itinerary.ts";
import { formatMoment, inMinutes } from "../../model/measures.ts";
import { type OwnCell, ownCellsOf } from "../../model/own-columns.ts";
import { hasDays, inShift, shiftCount, shiftLabel, shiftOf, shiftsOf } from "../../model/shifts.ts";
import { legKey, pointsOf } from "../../model/streets.ts";
import type { Instance, NodeSet, Point, Tour } from "../../model/types.ts";

export interface Stop {
  id: number;
  name: string;
  point: Point | undefined;
  /** The streets on the way from the stop before, where those are known. */
  via: Point[];
  set: NodeSet | undefined;
  /** 0 where the set has paid before. */
  profit: number;
  travelled: number;
  own: OwnCell[];
  /** Times of day where there is a departure, otherwise since the start. Absent without times. */
  times?: Record<"arrive" | "begin" | "leave", string | number>;
}

export interface ExportedRoute {
  /** Of its shift. Absent where there is only one. */
  number?: number;
  /** Its name and date, where the instance has days or a table of shifts. */
  shift?: { name: string; date: string };
  name: string;
  stops: Stop[];
}

export function stopsOf(instance: Instance, tour: Tour): ExportedRoute[] {
  const places = new Map(instance.nodes.map((id, place) => [id, place]));
  const sets = new Map(instance.sets.map((set) => [set.id, set]));
  const paths = new Map(instance.streets?.paths?.map((path) => [legKey(path), path]));
  const paid = new Set<NodeSet | undefined>();
  const timed =
    isTimed(instance) ||
    instance.speed !== undefined ||
    shiftsOf(instance).some(({ departure }) => departure !== undefined);

  return tour.routes.map((route) => {
    const own = inShift(instance, route.shift);
    const onClock = own.departure !== undefined && inMinutes(own, 1) !== undefined;
    const moment = (time = 0): string | number => (onClock ? formatMoment(own, time) : time);
    const stops = route.nodes.map((id, position): Stop => {
      const [place, set] = [places.get(id) ?? -1, sets.get(route.sets[position] ?? -1)];
      const profit = paid.has(set) ? 0 : (set?.profit ?? 0);
      paid.add(set);
      const path = paths.get(legKey({ from: route.nodes[position - 1] ?? -1, to: id }));
      const times = {
        arrive: moment(route.arrive[position]),
        begin: moment(route.begin[position]),
        leave: moment(route.leave[position]),
      };
      return {
        id,
        name: instance.nodeNames[place] ?? "",
        point: instance.points[place],
        via: path ? pointsOf(path) : [],
        set,
        profit,
        travelled: route.travelled[position] ?? 0,
        own: ownCellsOf(instance, place),
        times: timed ? times : undefined,
      };
    });
    const label = shiftLabel(instance, route.shift);
    const { name, date = "" } = shiftOf(instance, route.shift);
    return {
      ...(shiftCount(instance) > 1 && { number: route.shift }),
      ...(hasDays(instance) && { shift: { name, date } }),
      name: [instance.name, instance.name ? label.replace(/^Route/, "route") : label]
        .filter(Boolean)
        .join(", "),
      stops,
    };
  });
}
