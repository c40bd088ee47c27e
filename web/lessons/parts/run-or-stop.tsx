import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../widgets/button.tsx";

interface Props {
  isActive: boolean;
  start(): void;
  stop(): void;
}

/** For runs that cannot be paused. A clicker starts them once, and stops them if they still run. */
export function RunOrStop({ isActive, start, stop }: Props): JSX.Element {
  const [hasRun, setHasRun] = useState(false);
  const press = (): void => {
    setHasRun(true);
    (isActive ? stop : start)();
  };
  return (
    <Button primary shortcut="run" isCue={isActive || !hasRun} onClick={press}>
      {isActive ? "Stop" : "Run"}
    </Button>
  );
}
