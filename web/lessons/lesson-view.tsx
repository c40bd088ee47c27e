import type { FunctionComponent, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../lib/model/errors.ts";
import {
  endLesson,
  LESSON_IDS,
  LESSON_TITLES,
  type LessonId,
  type LessonPlace,
  openLesson,
  returnFocus,
} from "../state/lesson-mode.ts";
import { tell } from "../state/notice.ts";
import "../style/lessons.css";
import "../style/lessons-by-hand.css";
import { Button } from "../widgets/button.tsx";
import { MANDATORY_STEPS } from "./mandatory.tsx";
import { NODE_STEPS } from "./nodes.tsx";
import { PROBLEM_STEPS } from "./problem.tsx";
import { PROOF_STEPS } from "./proof.tsx";
import { type LessonStep, Scene } from "./scene.ts";
import { TEMPERATURE_STEPS } from "./temperature.tsx";
import { TIME_STEPS } from "./times.tsx";

const STEPS: Record<LessonId, LessonStep[]> = {
  problem: PROBLEM_STEPS,
  temperature: TEMPERATURE_STEPS,
  nodes: NODE_STEPS,
  mandatory: MANDATORY_STEPS,
  proof: PROOF_STEPS,
  times: TIME_STEPS,
};

/** Every step of every lesson, in order. */
const COURSE = LESSON_IDS.flatMap((id) => STEPS[id].map((content) => ({ id, content })));

/** A number beyond the last that a link may have means that last one. */
function findStep({ id, step = "1" }: LessonPlace): LessonStep | undefined {
  const steps = STEPS[id];
  if (!/^\d/.test(step)) return steps.find(({ name }) => name === step);
  return steps.findLast(({ linkNumber }) => linkNumber && linkNumber <= Number(step));
}

function StepScene({ content, playing }: { content: LessonStep; playing: boolean }): JSX.Element {
  const [{ View, fault }, setState] = useState<{ View?: FunctionComponent; fault?: string }>({});
  useLayoutEffect(() => {
    const scene = new Scene(playing);
    content.setUp(scene).then(
      (built) => setState({ View: built }),
      (error) => setState({ fault: messageOf(error) }),
    );
    return () => scene.end();
  }, []);
  if (View) return <View />;
  return (
    <div class="stage waiting" aria-busy={!fault}>
      {fault ? (
        <p role="alert">Could not show this step: {fault}.</p>
      ) : (
        <p class="quiet">Solving…</p>
      )}
    </div>
  );
}

export function LessonView({ place }: { place: LessonPlace }): JSX.Element | null {
  const steps = STEPS[place.id];
  const found = findStep(place);
  const content = found ?? steps[0];
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    heading.current?.focus();
    if (!found) tell(`This lesson has no step “${place.step}”, so it opens at its first.`);
  }, [place]);
  // Later, since the work is not back on the page yet.
  useLayoutEffect(() => () => queueMicrotask(returnFocus), []);
  if (!content) return null;

  const index = COURSE.findIndex((other) => other.content === content);
  const [before, after] = [COURSE[index - 1], COURSE[index + 1]];
  const goTo = (to: typeof before): void => to && openLesson({ id: to.id, step: to.content.name });
  // A button that keeps the focus would take Space, which is to go on with the lesson.
  const releaseButton = ({ target }: MouseEvent): void => {
    if (target instanceof HTMLButtonElement) heading.current?.focus();
  };
  return (
    <main class="lesson" aria-label="Lesson" onPointerUp={releaseButton}>
      <div class="words" aria-live="polite">
        <h2 ref={heading} tabIndex={-1}>
          {content.title}
        </h2>
        <p class="quiet">{`${LESSON_TITLES[place.id]}, ${steps.indexOf(content) + 1} of ${steps.length}`}</p>
        <p>{content.text}</p>
      </div>
      <StepScene key={place} content={content} playing={place.playing ?? false} />
      <nav class="row" aria-label="Steps">
        <Button onClick={endLesson}>Close</Button>
        <Button shortcut="back" disabled={!before} onClick={() => goTo(before)}>
          Back
        </Button>
        <Button shortcut="next" disabled={!after} onClick={() => goTo(after)}>
          {!after || after.id === place.id ? "Next" : "Next lesson"}
        </Button>
      </nav>
    </main>
  );
}
