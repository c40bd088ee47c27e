import type { JSX } from "preact";
import { aboutIsOpen } from "../state/dialogs.ts";
import { openLesson } from "../state/lesson-mode.ts";
import { Button } from "../widgets/button.tsx";
import { Dialog } from "../widgets/dialog.tsx";

function close(): void {
  aboutIsOpen.value = false;
}

function learn(): void {
  close();
  openLesson({ id: "problem" });
}

export function AboutDialog(): JSX.Element {
  const footer = (
    <div class="row">
      <Button primary onClick={learn}>
        Try the rules
      </Button>
      <Button onClick={close}>Close</Button>
    </div>
  );
  return (
    <Dialog title="Set orienteering with mandatory visits" footer={footer} onClose={close}>
      <ol class="rules">
        <li>Places fall into sets. Visiting any one place of a set earns its profit, once.</li>
        <li>A tour leaves the depot and returns, and may not be longer than the budget.</li>
        <li>It must visit every mandatory set.</li>
        <li>The best tour earns the most.</li>
      </ol>
      <p>
        sopmv finds tours, proves them optimal, or explains why none exists. It also takes visit
        times, opening hours and several vehicles. It runs in your browser, and sends nothing
        anywhere.
      </p>
      <h3>The paper</h3>
      <p>
        Shih-Wei Lin, Sirui Guo and Wen-Jie Wu (2024). Applying the Simulated Annealing Algorithm to
        the Set Orienteering Problem with Mandatory Visits. <i>Mathematics</i> 12(19), 3089.{" "}
        <a href="https://doi.org/10.3390/math12193089" target="_blank" rel="noreferrer">
          doi:10.3390/math12193089
        </a>
      </p>
      <h3>Licences</h3>
      <p>
        sopmv has the MIT licence, as has HiGHS, which solves its linear programs. The licences of
        all that it bundles are in{" "}
        {location.protocol === "file:" ? (
          "licences.txt, beside the page that this file was saved from"
        ) : (
          <a href="licences.txt" target="_blank" rel="noreferrer">
            licences.txt
          </a>
        )}
        .
      </p>
    </Dialog>
  );
}
