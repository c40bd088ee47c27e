import { InputError } from "../../model/errors.ts";
import { counted } from "../../model/notes.ts";
import { type Feature, tableOfFeatures } from "../geo/features.ts";
import type { Answers } from "../read-options.ts";
import type { Table } from "../tables/table.ts";
import { child, descendants, type Element, parseXml, textOf } from "./xml.ts";

/** "lon,lat[,height]", several separated by spaces. People also type a space after a comma. */
function positionsOf(element: Element): number[][] {
  const text = descendants(element, "coordinates")[0]?.text ?? "";
  const tuples = text.trim().replace(/\s+/g, " ").replace(/ ?, ?/g, ",").split(" ");
  return tuples.map((tuple) => {
    const numbers = tuple.split(",").map((number) => (number === "" ? Number.NaN : Number(number)));
    // More would be decimal commas.
    return numbers.length > 3 ? [] : numbers;
  });
}

function geometryOf(placemark: Element): object {
  const points = descendants(placemark, "Point").flatMap(positionsOf);
  if (points.length > 0) return { type: "MultiPoint", coordinates: points };
  const polygons = descendants(placemark, "Polygon").map((polygon) =>
    ["outerBoundaryIs", "innerBoundaryIs"]
      .flatMap((side) => descendants(polygon, side))
      .flatMap((boundary) => descendants(boundary, "LinearRing").map(positionsOf)),
  );
  return { type: "MultiPolygon", coordinates: polygons };
}

function propertiesOf(placemark: Element, folder: string | undefined): Feature["properties"] {
  const data = child(placemark, "ExtendedData");
  const entries = [
    ["name", textOf(placemark, "name")],
    ...descendants(data, "Data").map((item) => [item.attributes.name, textOf(item, "value")]),
    ...descendants(data, "SimpleData").map((item) => [item.attributes.name, item.text]),
    ["description", textOf(placemark, "description")],
    ["folder", folder],
  ];
  // Of two with one key, the earlier stands.
  const filled = entries.filter(([key, value]) => key && value);
  return Object.fromEntries([...filled, ...filled.toReversed()]);
}

interface KmlFile {
  name: string;
  text: string;
}

/** The file in the same archive that a link in `source` names. */
type Follow = (source: string, link: string) => KmlFile | undefined;

/** Links within links within links are no map that anybody drew. */
const MAX_LINK_DEPTH = 10;

export function readKml(root: Element, options: Answers, rootName = "", follow?: Follow): Table {
  let links = 0;
  const placemarksIn = (
    container: Element,
    source: string,
    depth: number,
    folder?: string,
  ): Omit<Feature, "place">[] =>
    container.children.flatMap((item) => {
      if (item.name === "Placemark")
        return [{ geometry: geometryOf(item), properties: propertiesOf(item, folder) }];
      if (item.name !== "NetworkLink")
        return placemarksIn(
          item,
          source,
          depth,
          item.name === "Folder" ? textOf(item, "name") : folder,
        );
      const link = descendants(item, "href")[0]?.text.trim() ?? "";
      const linked = depth < MAX_LINK_DEPTH ? follow?.(source, link) : undefined;
      if (!linked) links += 1;
      return linked
        ? placemarksIn(
            parseXml(linked.text),
            linked.name,
            depth + 1,
            textOf(item, "name") ?? folder,
          )
        : [];
    });
  const features = placemarksIn(root, rootName, 0).map((feature, index) => ({
    ...feature,
    place: `placemark ${index + 1}`,
  }));
  if (features.length === 0 && links > 0)
    throw new InputError(
      "this KML only links to a map elsewhere, which is not fetched; export it with its places",
    );
  const table = tableOfFeatures(features, options);
  if (links > 0) table.notes.push({ text: `Left out ${counted(links, "link")} to other maps.` });
  return { ...table, name: textOf(root, "Document", "name") };
}

export const readKmz = ({ name, text }: KmlFile, follow: Follow, options: Answers): Table =>
  readKml(parseXml(text), options, name, follow);
