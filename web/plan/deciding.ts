import { NO_PLAN } from "../../lib/model/plan-state.ts";
import type { Trip } from "../../lib/plan/decisions.ts";
import { tryEditing } from "../state/editing.ts";
import { complain } from "../state/notice.ts";

/** One step to undo. The plan is then checked and solved again: see planning.ts. */
export const decide = (change: (trip: Trip) => Trip): Promise<void> =>
  tryEditing(({ instance, plan = NO_PLAN }) => change({ instance, plan })).catch(
    complain("Could not make that change"),
  );
