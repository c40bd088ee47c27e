import type { JSX } from "preact";
import { toCsv } from "../../lib/formats/csv.ts";
import type { Status } from "../../lib/model/types.ts";
import { describeSolver, formatNumber } from "../../lib/model/wording.ts";
import { download } from "../state/download.ts";
import { type LoggedRun, runLog } from "../state/run-log.ts";
import { Button } from "../widgets/button.tsx";
import { formatSeconds } from "../widgets/figure.tsx";

const STATUS_WORDS: Record<Status, string> = {
  optimal: "proved optimal",
  feasible: "not proved",
  infeasible: "none exists",
  unknown: "none found",
};

/** Those of a result go by their names in its JSON. */
const CSV_COLUMNS: Record<string, (run: LoggedRun) => string | number | null> = {
  run: ({ number }) => number,
  instance: ({ name }) => name,
  vehicles: ({ vehicles }) => vehicles,
  budget: ({ result }) => result.budget,
  mandatory: ({ result }) => result.mandatory.join(" "),
  algorithm: ({ result }) => result.algorithm,
  seed: ({ result }) => result.seed,
  workers: ({ result }) => result.workers,
  origin: ({ origin }) => origin,
  steered: ({ result }) => result.steered?.join(" ") ?? "",
  status: ({ result }) => result.status,
  profit: ({ result }) => result.profit,
  length: ({ result }) => result.length,
  bound: ({ result }) => result.bound,
  iterations: ({ result }) => result.iterations,
  seconds: ({ result }) => result.seconds,
  seconds_to_best: ({ result }) => result.seconds_to_best,
};

function saveRuns(): void {
  const rows = runLog.value
    .toReversed()
    .map((run) => Object.values(CSV_COLUMNS).map((cell) => cell(run)));
  const table = [Object.keys(CSV_COLUMNS), ...rows];
  download("runs.csv", toCsv(table));
}

function RunRow({ number, name, vehicles, budget, origin, result }: LoggedRun): JSX.Element {
  const budgets = vehicles > 1 ? `${vehicles} × ${budget}` : budget;
  return (
    <tr>
      <th scope="row">
        {`${number}. ${describeSolver(result)}${origin === "edit" ? ", after an edit" : ""}`}
        <div class="quiet">{`${name}; budget ${budgets}, ${result.mandatory.length} mandatory`}</div>
      </th>
      <td>
        {result.profit === null ? "–" : formatNumber(result.profit)}
        <div class="quiet">{STATUS_WORDS[result.status]}</div>
      </td>
      <td>
        {result.seconds_to_best === null ? "–" : formatSeconds(result.seconds_to_best)}
        <div class="quiet">{`of ${formatSeconds(result.seconds)}`}</div>
      </td>
    </tr>
  );
}

export function RunTable(): JSX.Element {
  if (runLog.value.length === 0) return <p class="quiet">None yet.</p>;
  return (
    <>
      <Button onClick={saveRuns}>Save the runs as CSV</Button>
      <table class="runs" aria-label="This visit's runs">
        <thead>
          <tr>
            <th>Run</th>
            <th>Profit</th>
            <th>Best after</th>
          </tr>
        </thead>
        <tbody>
          {runLog.value.map((run) => (
            <RunRow key={run.number} {...run} />
          ))}
        </tbody>
      </table>
    </>
  );
}
