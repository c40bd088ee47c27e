import { isInputError, messageOf } from "../model/errors.ts";
import { type Note, Question } from "../model/notes.ts";
import { summarise } from "../model/summary.ts";
import type { Tools } from "../model/tools.ts";
import type { Instance } from "../model/types.ts";
import { formatBudget } from "../model/wording.ts";
import { amend } from "./amend.ts";
import { type Content, readContent } from "./content.ts";
import type { Draft, Findings, Read } from "./draft.ts";
import { onFirstUse } from "./on-first-use.ts";
import type { Answers } from "./read-options.ts";
import type { StatedShifts } from "./stated-shifts.ts";
import { type Saved, savedIn, wholeInstanceIn } from "./whole-instances.ts";

export type { Draft, Preview } from "./draft.ts";
export type { Answers as ReadOptions };
export type Opened = Draft | Saved;

async function readFiles(
  tools: Tools,
  content: Content,
  options: Answers,
  findings: Findings,
): Promise<Read> {
  const shifts =
    options.shifts === undefined
      ? undefined
      : await readShifts(tools, options.shifts, options, findings.remarks);
  const whole = options.matrix === undefined && wholeInstanceIn(tools, content, options, findings);
  if (whole) return amend(tools, whole, options, findings, shifts);
  const { openPlaces } = await onFirstUse(import("./open-places.ts"));
  return openPlaces(tools, content, options, findings, shifts);
}

const readShifts: typeof StatedShifts.read = async (...args) =>
  (await onFirstUse(import("./stated-shifts.ts"))).StatedShifts.read(...args);

/** For an instance that is open already. The result is not validated. */
export async function withShifts(
  tools: Tools,
  given: Instance,
  file: Uint8Array,
): Promise<{ instance: Instance; notes: Note[] }> {
  const notes: Note[] = [];
  const instance = (await readShifts(tools, file, {}, notes)).putOn(given, {}, notes);
  return { instance, notes };
}

function askBudget(tools: Tools, instance: Instance): Pick<Draft, "question" | "suggestedBudget"> {
  const suggestedBudget = Number((tools.estimateFullTour(instance) / 2).toPrecision(2));
  const cause = `the file gives no budget; ${formatBudget(instance, suggestedBudget).replaceAll(",", "")} is about half a tour through all sets`;
  return { suggestedBudget, question: { option: "budget", cause, remedies: [] } };
}

/** A question, or a fault in a table, leaves a draft with all that was learnt before it. */
async function draftOf<Other extends Saved>(
  tools: Tools,
  read: (findings: Findings) => Promise<Read | Other>,
): Promise<Draft | Other> {
  const findings: Findings = { remarks: [], guesses: [], places: [] };
  const draft = (outcome: Partial<Draft>): Draft => ({
    kind: "draft",
    ...findings,
    notes: findings.remarks.map(({ text }) => text),
    ...outcome,
  });
  try {
    const outcome = await read(findings);
    if ("kind" in outcome) return outcome;
    const { instance, hasBudget, isValid } = outcome;
    if (!isValid) tools.validate(instance);
    return draft({
      instance,
      summary: summarise(instance, hasBudget),
      ...(!hasBudget && askBudget(tools, instance)),
    });
  } catch (error) {
    if (error instanceof Question)
      return draft({
        question: { option: error.option, cause: error.message, remedies: error.remedies },
      });
    if (isInputError(error) && findings.preview) return draft({ fault: messageOf(error) });
    throw error;
  }
}

/**
 * Reads any file that we know, telling the format from the content. Saved work and results come as
 * they were saved, unless an option is given: then their instance is the draft.
 */
export function open(tools: Tools, bytes: Uint8Array, options: Answers = {}): Promise<Opened> {
  return draftOf<Saved>(tools, async (findings) => {
    const content = await readContent(tools, bytes, options, findings.remarks);
    const isPlain = Object.values(options).every((value) => value === undefined);
    return (isPlain && savedIn(tools, content)) || readFiles(tools, content, options, findings);
  });
}

/** As `open`, for a caller that wants only the instance. */
export function openDraft(tools: Tools, bytes: Uint8Array, options: Answers): Promise<Draft> {
  return draftOf<never>(tools, async (findings) =>
    readFiles(tools, await readContent(tools, bytes, options, findings.remarks), options, findings),
  );
}
