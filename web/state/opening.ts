import { type Claim, judgeClaim, planOf } from "../../lib/formats/claim.ts";
import { isExtract } from "../../lib/formats/extracts.ts";
import { refuseSize } from "../../lib/formats/limits.ts";
import type { Answers } from "../../lib/formats/read-options.ts";
import { withMandatory } from "../../lib/model/edit.ts";
import { InputError, messageOf } from "../../lib/model/errors.ts";
import { type PlanState, usualView, type View } from "../../lib/model/plan-state.ts";
import type { Instance, SolveOptions, Tour } from "../../lib/model/types.ts";
import { formatBudget, formatNumber } from "../../lib/model/wording.ts";
import type { Routed } from "../../lib/streets/route.ts";
import { type ExampleTitle, RIVER_TOWN, readExample } from "./examples.ts";
import { extra } from "./extras.ts";
import { Import, importing } from "./importing.ts";
import { endLesson } from "./lesson-mode.ts";
import { complain, notice, Stopped, tell } from "./notice.ts";
import { switchPage } from "./page-state.ts";
import { DEFAULT_OPTIONS, options } from "./running.ts";
import { type CheckedWork, checkSavedWork } from "./saved-work.ts";
import { withServices } from "./services.ts";
import { Saver, type Source } from "./storage/saver.ts";
import { loadRouting } from "./streets/load.ts";
import { recordUndoStep } from "./undo.ts";
import { newWork, work } from "./work.ts";

/** False once the user has begun to open something else, which then wins. */
export type IsLatest = () => boolean;

let openingCount = 0;

/** Runs one opening, and reports its failure. */
export async function tryOpening(
  name: string,
  open: (isLatest: IsLatest) => Promise<unknown>,
): Promise<void> {
  const number = ++openingCount;
  const isLatest = (): boolean => number === openingCount;
  try {
    await open(isLatest);
  } catch (error) {
    if (isLatest()) complain(`Could not open ${name}`)(error);
  }
}

interface ToOpen {
  instance: Instance;
  /** Without any, the page's stay. */
  options?: SolveOptions;
  /** Has passed the check. */
  tour?: Tour | null;
  source?: Source;
  view?: View;
  plan?: PlanState;
}

/** Nothing on the page changes unless the instance is valid. False if a later opening has won. */
export async function openInstance(given: ToOpen, isLatest: IsLatest): Promise<boolean> {
  const { instance, tour, source, plan, view = usualView(instance) } = given;
  const opened = await newWork(instance, new Saver(source), plan);
  if (!isLatest()) return false;
  endLesson();
  recordUndoStep();
  switchPage({
    work: opened,
    options: given.options ?? options.value,
    incumbent: tour ? { tour, instance } : null,
    view,
  });
  notice.value = null;
  return true;
}

export async function openSavedWork(
  { saved, tour, fault }: CheckedWork,
  isLatest: IsLatest,
  source?: Source,
): Promise<void> {
  const given = { ...saved, options: { ...DEFAULT_OPTIONS, ...saved.options }, tour, source };
  if ((await openInstance(given, isLatest)) && fault !== null)
    tell(`The saved tour does not fit this instance, and was left out: ${fault}.`);
}

async function openResult(claim: Claim, name: string, isLatest: IsLatest): Promise<void> {
  const base = claim.instance ?? work.value?.instance;
  if (!base) throw new InputError("this is a result; open its instance first");
  const budgeted = { ...base, budget: claim.budget ?? base.budget };
  const instance = claim.mandatory ? withMandatory(budgeted, claim.mandatory) : budgeted;
  const tour = judgeClaim(
    await withServices((services) => services.check(instance, planOf(claim))),
    claim,
  );
  if (tour.fault !== null)
    throw new InputError(`the result fails the check on ${base.name}: ${tour.fault}`);
  if (!(await openInstance({ instance, tour }, isLatest))) return;
  tell(
    `${name} passed the check: profit ${formatNumber(tour.profit)}, length ${formatBudget({ ...instance, timeBudget: false }, tour.length)}.`,
  );
}

/** Throws if the bytes cannot be opened. */
export async function openBytes(
  bytes: Uint8Array,
  name: string,
  isLatest: IsLatest,
  { answers = {}, secondName }: { answers?: Answers; secondName?: string } = {},
): Promise<void> {
  const opened = await withServices((services) => services.open(bytes, answers));
  if (!isLatest()) return;
  if (opened.kind === "result") return openResult(opened.claim, name, isLatest);
  if (opened.kind === "work") return openSavedWork(await checkSavedWork(opened.work), isLatest);
  const isAlone = !secondName && !answers.streets;
  const isPlain = isAlone && !opened.question && !opened.preview && opened.notes.length === 0;
  if (opened.instance && isPlain) {
    const instance = { ...opened.instance, name: opened.instance.name || name };
    await openInstance({ instance }, isLatest);
  } else {
    const file = new Import(name, bytes, opened, answers);
    file.secondName.value = secondName;
    // The dialog opens with its proposals in place.
    await file.settled();
    if (isLatest()) importing.value = file;
  }
}

async function bytesOf(file: File): Promise<Uint8Array> {
  refuseSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** Either order reads the same. The work is named after the first, which should be the table. */
const looksLikeMatrix = ({ name }: File): number =>
  Number(/matri|osrm|dist|durat/i.test(name)) + Number(/\.json$/i.test(name));

const loadStreetChanges = extra(() => import("./streets/changing.ts"));

/** One file, or a table of places with a matrix or with an extract of streets. */
export async function openFiles(files: File[]): Promise<void> {
  const sorted = files.toSorted((a, b) => looksLikeMatrix(a) - looksLikeMatrix(b));
  if (sorted.length === 0) return;
  const names = sorted.map((file) => file.name).join(" with ");
  await tryOpening(sorted.length > 2 ? `${sorted.length} files` : names, async (isLatest) => {
    if (sorted.length > 2)
      throw new InputError("give one file, or a table of places with a matrix or with streets");
    const areExtracts = await Promise.all(sorted.map(isExtract));
    const [streets, secondExtract] = sorted.filter((_, index) => areExtracts[index]);
    const [first, second] = sorted.filter((_, index) => !areExtracts[index]);
    if (secondExtract) throw new InputError("both files are extracts; give one at a time");
    if (first) {
      const answers = { streets, matrix: second && (await bytesOf(second)) };
      await openBytes(await bytesOf(first), first.name, isLatest, {
        answers,
        secondName: second?.name,
      });
    } else if (importing.value) importing.value.answer({ streets });
    else if (streets) await (await loadStreetChanges()).openExtract(streets);
  });
}

export const openPastedText = (text: string): Promise<void> =>
  openFiles([new File([text], "Pasted cells")]);

/** Whether the other file could be read at all. */
async function answerWithFile(
  file: Import,
  option: "matrix" | "shifts",
  other: File,
): Promise<boolean> {
  try {
    file.answer({ [option]: await bytesOf(other) });
    return true;
  } catch (error) {
    file.draft.value = { ...file.draft.value, instance: undefined, fault: messageOf(error) };
    return false;
  }
}

export async function addSecondFile(file: Import, second: File): Promise<void> {
  if (await isExtract(second)) file.answer({ streets: second });
  else if (await answerWithFile(file, "matrix", second)) file.secondName.value = second.name;
}

/** Without a file, they are taken away. */
export async function addShifts(file: Import, shifts: File | undefined): Promise<void> {
  if (shifts) await answerWithFile(file, "shifts", shifts);
  else file.answer({ shifts: undefined });
}

/** If the streets fail or are stopped, the dialog comes back with all its answers. */
async function alongStreets(file: Import, instance: Instance): Promise<Routed | undefined> {
  const answers = file.answers.value;
  if (!answers.streets && !instance.streets) return { instance, notes: [] };
  try {
    return await (await loadRouting()).routed(instance, answers);
  } catch (error) {
    if (!(error instanceof Stopped))
      file.draft.value = { ...file.draft.value, instance: undefined, fault: messageOf(error) };
    importing.value ??= file;
    return undefined;
  }
}

export function openImported(file: Import, instance: Instance): Promise<void> {
  importing.value = null;
  const named = { ...instance, name: instance.name || file.name.replace(/\.\w+$/, "") };
  return tryOpening(file.name, async (isLatest) => {
    const routed = await alongStreets(file, named);
    const view = file.isOfPlaces ? "Plan" : undefined;
    if (routed && (await openInstance({ ...routed, view }, isLatest)) && routed.notes.length > 0)
      tell(routed.notes.join(" "));
  });
}

const loadRiverTown = extra(() => import("./streets/example.ts"));

export function openExample(example: ExampleTitle, settings?: SolveOptions): Promise<void> {
  return tryOpening(example, async (isLatest) => {
    const town = example === RIVER_TOWN ? await loadRiverTown() : undefined;
    const instance = await readExample(example);
    const routed = (await town?.onStreets(instance)) ?? instance;
    // The river town shows a plan in straight lines, which only the Solver view draws.
    const opened: ToOpen = {
      instance: routed,
      options: settings,
      source: { example },
      view: town && "Solver",
    };
    if (await openInstance(opened, isLatest)) await town?.showStraightPlan(routed);
  });
}
