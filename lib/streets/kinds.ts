// The named places that an extract offers.
import type { Point } from "../model/types.ts";
import type { TagRule } from "./layers.ts";

/** By the name for one of them. A place is of the first kind that it meets. */
export const KINDS = {
  museum: { many: "Museums and galleries", rule: { tourism: ["museum", "gallery"] } },
  viewpoint: { many: "Viewpoints", rule: { tourism: ["viewpoint"] } },
  "place of worship": { many: "Places of worship", rule: { amenity: ["place_of_worship"] } },
  sight: {
    many: "Sights",
    rule: {
      tourism: ["attraction", "zoo", "aquarium", "theme_park"],
      historic: ["castle", "fort", "monument", "ruins", "archaeological_site", "city_gate"],
    },
  },
  park: { many: "Parks and gardens", rule: { leisure: ["park", "garden"] } },
  artwork: { many: "Art and memorials", rule: { tourism: ["artwork"], historic: ["memorial"] } },
  theatre: { many: "Theatres and cinemas", rule: { amenity: ["theatre", "cinema"] } },
  market: { many: "Markets", rule: { amenity: ["marketplace"] } },
  café: { many: "Cafés", rule: { amenity: ["cafe", "ice_cream"] } },
  restaurant: { many: "Restaurants", rule: { amenity: ["restaurant"] } },
  pub: { many: "Pubs and bars", rule: { amenity: ["pub", "bar", "biergarten"] } },
  hotel: { many: "Hotels", rule: { tourism: ["hotel", "hostel", "guest_house"] } },
  station: { many: "Stations", rule: { railway: ["station", "halt"], amenity: ["bus_station"] } },
} satisfies Record<string, { many: string; rule: TagRule }>;

export type Kind = keyof typeof KINDS;

export interface Attraction extends Point {
  name: string;
  kind: Kind;
  /** As OpenStreetMap has them, or empty. */
  hours: string;
}
