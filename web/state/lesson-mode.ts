import { signal } from "@preact/signals";
import { notice } from "./notice.ts";
import { run } from "./running.ts";

// A lesson has its own instances and runs. It covers the user's work, and never touches it.

/** The keys are in people's links, and must stay. */
export const LESSON_TITLES = {
  problem: "The problem",
  temperature: "What temperature does",
  nodes: "Why the node matters",
  mandatory: "What a mandatory set costs",
  proof: "Heuristic against proof",
  times: "Time windows and a second vehicle",
};
export type LessonId = keyof typeof LESSON_TITLES;
export const LESSON_IDS = Object.keys(LESSON_TITLES) as LessonId[];

export interface LessonPlace {
  id: LessonId;
  /** The step's name, or its number in an older link. Without it, the first. */
  step?: string;
  /** An animation starts by itself. Otherwise it waits, so that there is time to read. */
  playing?: boolean;
}

export const lesson = signal<LessonPlace | null>(null);

/** What had the focus when the lesson was opened. */
let opener: Element | null = null;

export function openLesson(place: LessonPlace): void {
  if (!lesson.value) opener = document.activeElement;
  // It would slow the runs that a lesson times.
  run.stop();
  // An offer, such as that of a new release, stays.
  if (notice.value?.copy || !notice.value?.action) notice.value = null;
  lesson.value = place;
}

export function endLesson(): void {
  lesson.value = null;
}

/** For when the lesson has gone. The work is drawn anew then, so a button of it is found by its id. */
export function returnFocus(): void {
  const again = opener?.id ? document.getElementById(opener.id) : opener;
  if (again instanceof HTMLElement) again.focus();
  if (document.activeElement === document.body) document.getElementById("Lessons-menu")?.focus();
}

export const lessonFragment = ({ id, step }: LessonPlace): string =>
  `#lesson=${id}${step ? `/${step}` : ""}`;
export const isLessonFragment = (fragment: string): boolean => fragment.startsWith("#lesson=");

export function openLessonFragment(fragment: string): void {
  const [, name, step] = /=([^/]*)(?:\/(\d+|[a-z-]+))?/.exec(fragment) ?? [];
  const id = LESSON_IDS.find((known) => known === name);
  if (!id) throw new Error(`there is no lesson “${name}”`);
  openLesson({ id, step });
}
