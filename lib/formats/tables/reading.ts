// What the stages of a table's reading share.
import type { Findings } from "../draft.ts";
import type { Travel } from "../matrices/matrix.ts";
import type { Answers, Role } from "../read-options.ts";
import type { StatedShifts } from "../stated-shifts.ts";
import type { NumberReader } from "./cells.ts";
import type { Assignment } from "./columns.ts";
import type { Sections } from "./header.ts";
import type { Cell, Table } from "./table.ts";

/** What other files add to the table. */
export interface Companions {
  /** `isAlone`: the table was made from the matrix, and so has its order. */
  travel?: Travel & { isAlone: boolean };
  shifts?: StatedShifts;
}

export interface Reading extends Companions {
  table: Table;
  /** Its body has a row for each place. */
  sections: Sections;
  assignment: Assignment;
  read: NumberReader;
  options: Answers;
  findings: Findings;
}

/** Empty if no column has the role. */
export const headingFor = ({ sections, assignment }: Reading, role: Role): Cell =>
  sections.header.cells[assignment.columns[role] ?? -1] ?? "";
