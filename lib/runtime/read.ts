import { extractFormat, isExtract } from "../formats/extracts.ts";
import { openDraft } from "../formats/open.ts";
import type { Answers } from "../formats/read-options.ts";
import { InputError } from "../model/errors.ts";
import {
  type OptionName,
  type OptionValue,
  Question,
  quoted,
  type Remedy,
} from "../model/notes.ts";
import { unplacedMandatory } from "../model/places.ts";
import { summarise } from "../model/summary.ts";
import type { Instance } from "../model/types.ts";
import { alongStreets } from "../streets/options.ts";
import type { Routing } from "../streets/services.ts";
import type { OnProgress } from "../streets/street-map.ts";
import type { LocalTools } from "./load-tools.ts";

/** How a front end writes an option, with its value if that is known. */
export type Spelling = (option: OptionName, value?: OptionValue) => string;

/** For callers that cannot ask: a question becomes an error that names the option to give. */
export async function readInstance(
  tools: LocalTools,
  bytes: Uint8Array,
  options: Answers,
  spell: Spelling,
  { dropsMap, onProgress }: Pick<Routing, "dropsMap"> & { onProgress?: OnProgress } = {},
): Promise<{ instance: Instance; notes: string[]; summary: string }> {
  const advise = ({ goal, option, value }: Remedy): string =>
    `To ${goal}, give ${spell(option, value)}`;
  const ask = (option: OptionName, cause: string, remedies: Remedy[] = []): never => {
    throw new InputError(`${cause}. ${remedies.map(advise).join(". ") || `Give ${spell(option)}`}`);
  };
  if (extractFormat(bytes) && (await isExtract(new Blob([bytes as BlobPart]))))
    ask("streets", "this is an OpenStreetMap extract, which goes beside a table of places");
  const draft = await openDraft(tools, bytes, options);
  const { question, fault, remarks } = draft;
  if (question) ask(question.option, question.cause, question.remedies);
  if (!draft.instance) throw new InputError(fault);
  // The page lets its user place it. Here a plan without it would pass for feasible.
  const [lost] = unplacedMandatory(draft.instance);
  if (lost) throw new InputError(`${quoted(lost)} is mandatory, but has no position; give it one`);
  const { instance, notes } = await alongStreets(draft.instance, options, async (given, routing) =>
    (await tools.streets()).route(given, { ...routing, dropsMap }, onProgress),
  ).catch((error: unknown) => {
    if (error instanceof Question) ask(error.option, error.message, error.remedies);
    throw error;
  });
  const read = remarks.map(({ text, remedy }) => (remedy ? `${text} ${advise(remedy)}` : text));
  const summary = instance === draft.instance ? (draft.summary ?? "") : summarise(instance);
  return { instance, notes: [...read, ...notes], summary };
}
