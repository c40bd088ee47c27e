import { endLesson, type LessonPlace, lesson, openLesson } from "./lesson-mode.ts";

// An open lesson has one entry in the browser's history, whatever its step, so that Back closes it.

const placeOfEntry = (): LessonPlace | undefined => history.state?.lesson;

/** The page has asked to go back from the lesson's entry, and the browser has not done it yet. */
let isLeaving = false;

function updateEntry(): void {
  if (isLeaving) return;
  const place = lesson.value;
  if (place) {
    const state = { lesson: { id: place.id, step: place.step } };
    if (placeOfEntry()) history.replaceState(state, "");
    else history.pushState(state, "");
  } else if (placeOfEntry()) {
    isLeaving = true;
    history.back();
  }
}

function followEntry(): void {
  const place = placeOfEntry();
  if (isLeaving) {
    isLeaving = false;
    updateEntry();
  } else if (place) {
    openLesson(place);
  } else if (location.hash === "") {
    // An entry with a fragment is a link, which sharing.ts opens.
    endLesson();
  }
}

export function followHistory(): void {
  // A reload ends the lesson.
  if (placeOfEntry()) history.replaceState(null, "");
  lesson.subscribe(updateEntry);
  window.addEventListener("popstate", followEntry);
}
