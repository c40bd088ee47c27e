import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { extra, NEEDS_NETWORK } from "./extras.ts";
import { tell } from "./notice.ts";

/** A component that is loaded when it is first shown. `giveUp` leaves the view if that fails. */
export function onDemand<Props extends object>(
  name: string,
  load: () => Promise<FunctionComponent<Props>>,
  giveUp?: () => void,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props> | null>(null);
  const fetchIt = extra(async () => {
    loaded.value = await load();
  });
  return (props) => {
    useLayoutEffect(() => {
      fetchIt().catch(() => {
        tell(`Could not show ${name}: ${NEEDS_NETWORK}.`, { isError: true });
        giveUp?.();
      });
    }, []);
    return loaded.value && <loaded.value {...props} />;
  };
}
