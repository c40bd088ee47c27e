import type { JSX } from "preact";
import { notice } from "../state/work.ts";

export function Notice(): JSX.Element | null {
  if (notice.value === null) return null;
  const dismiss = (): void => {
    notice.value = null;
  };
  return (
    <div class="notice">
      <p role="alert">{notice.value}</p>
      <button type="button" onClick={dismiss}>
        Dismiss
      </button>
    </div>
  );
}
