// Places, a matrix, or both. Loaded on first use, with the readers of tables and matrices.
import { InputError } from "../model/errors.ts";
import type { Note } from "../model/notes.ts";
import type { Tools } from "../model/tools.ts";
import { amend } from "./amend.ts";
import { bytesOf, type Content, readContent } from "./content.ts";
import type { Findings, Read } from "./draft.ts";
import { withMatrix } from "./matrices/match.ts";
import { chooseMatrix, type Travel } from "./matrices/matrix.ts";
import { tableOfTravel, travelIn } from "./matrices/travel.ts";
import type { Answers } from "./read-options.ts";
import type { StatedShifts } from "./stated-shifts.ts";
import { readJsonPlaces } from "./tables/json-places.ts";
import { openTable } from "./tables/open-table.ts";
import { isVroomProblem, readVroom } from "./vroom.ts";
import { isInstanceJson, wholeInstanceIn } from "./whole-instances.ts";

/** Says which of two files is at fault. */
async function inSecondFile<T>(read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) error.message = `the second file: ${error.message}`;
    throw error;
  }
}

/** Of one or two files, the content that has the places and the matrix, whichever came first. */
async function sortFiles(
  tools: Tools,
  first: Content,
  options: Answers,
  notes: Note[],
): Promise<{ places: Content; travel?: Travel } | { places?: never; travel: Travel }> {
  const asTravel = (content: Content, mustBe = false): Travel | undefined =>
    content.kind === "json" &&
    (isInstanceJson(content.json) || (!mustBe && isVroomProblem(content.json)))
      ? undefined
      : travelIn(content, options, mustBe);
  const { matrix } = options;
  if (matrix === undefined) {
    const travel = asTravel(first);
    return travel ? { travel } : { places: first };
  }
  const second = await inSecondFile(() =>
    readContent(tools, bytesOf(matrix), { ...options, sheet: undefined }, notes),
  );
  const [inFirst, inSecond] = [asTravel(first), await inSecondFile(() => asTravel(second))];
  if (inFirst && inSecond)
    throw new InputError("both files are matrices; give one, with a table of places");
  if (inFirst) return { places: second, travel: inFirst };
  const travel = inSecond ?? (await inSecondFile(() => asTravel(second, true)));
  if (!travel) throw new InputError("the second file is not a matrix, as CSV, xlsx or JSON");
  return { places: first, travel };
}

function openAlone(
  tools: Tools,
  travel: Travel,
  options: Answers,
  findings: Findings,
  shifts?: StatedShifts,
): Promise<Read> {
  const needsDepot = !shifts?.allHaveStarts;
  if (options.depot === undefined && needsDepot)
    findings.remarks.push({
      text: "A matrix has no depot, so its first place is the depot.",
      remedy: { goal: "choose another", option: "depot" },
    });
  findings.remarks.push({
    text: "A matrix has no profits, so each place earns 1.",
    remedy: {
      goal: "use it beside a table with profits and sets",
      option: "matrix",
    },
  });
  const answers: Answers = {
    ...options,
    depot: options.depot ?? (needsDepot ? 1 : undefined),
    profit: options.profit ?? "one",
    columns: undefined,
  };
  return openTable(tools, tableOfTravel(travel), answers, findings, {
    shifts,
    travel: { ...travel, isAlone: true },
  });
}

export async function openPlaces(
  tools: Tools,
  first: Content,
  options: Answers,
  findings: Findings,
  shifts?: StatedShifts,
): Promise<Read> {
  const { places, travel } = await sortFiles(tools, first, options, findings.remarks);
  if (!places) return openAlone(tools, travel, options, findings, shifts);
  const whole = travel && wholeInstanceIn(tools, places, options, findings);
  if (whole)
    return amend(tools, whole, options, findings, shifts, (instance, trip) =>
      withMatrix(instance, chooseMatrix(travel, trip), findings.places, findings.remarks),
    );
  const companions = { shifts, travel: travel && { ...travel, isAlone: false } };
  if (places.kind === "json" && isVroomProblem(places.json)) {
    const vroom = readVroom(places.json, options, companions);
    return openTable(tools, vroom.table, vroom.answers, findings, vroom.companions);
  }
  const inJson = places.kind === "json" ? await readJsonPlaces(places.json, options) : undefined;
  const table = places.kind === "table" ? places.table : inJson;
  if (!table)
    throw new InputError(
      'this JSON is not an instance ("format": "sopmv-instance"), a result, GeoJSON, a list of places or a matrix',
    );
  return openTable(tools, table, options, findings, companions);
}
