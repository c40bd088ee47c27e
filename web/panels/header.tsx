import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { VIEWS } from "../../lib/model/plan-state.ts";
import { aboutIsOpen, codedLink, pasting } from "../state/dialogs.ts";
import { downloadTemplate, EXAMPLES, type ExampleTitle } from "../state/examples.ts";
import {
  LESSON_IDS,
  LESSON_TITLES,
  lesson,
  lessonFragment,
  openLesson,
} from "../state/lesson-mode.ts";
import { openExample, openFiles } from "../state/opening.ts";
import { switchView } from "../state/page-state.ts";
import { presenting } from "../state/presenting.ts";
import { linkTo } from "../state/sharing.ts";
import { view, work } from "../state/work.ts";
import { Button } from "../widgets/button.tsx";
import { Menu } from "../widgets/menu.tsx";
import { Tabs } from "../widgets/tabs.tsx";
import { isDark } from "../widgets/theme.ts";
import { ExportMenu } from "./export-menu.tsx";
import { RecentList } from "./recent-list.tsx";

const LESSON_ITEMS = LESSON_IDS.map((id) => ({
  label: LESSON_TITLES[id],
  run: () => openLesson({ id }),
}));
const EXAMPLE_ITEMS = (Object.keys(EXAMPLES) as ExampleTitle[]).map((label) => ({
  label,
  run: () => openExample(label),
}));

function togglePresenting(): void {
  presenting.value = !presenting.value;
}

function shareStep(): void {
  codedLink.value = lesson.value && { link: linkTo(lessonFragment(lesson.value)) };
}

function Tagline(): JSX.Element {
  const showAbout = (): void => {
    aboutIsOpen.value = true;
  };
  if (presenting.value) {
    return (
      <p class="tagline">
        {lesson.value && (
          <>
            <kbd>Space</kbd> go on <kbd>←</kbd> back <kbd>N</kbd> next{" "}
          </>
        )}
        <kbd>R</kbd> run <kbd>S</kbd> step <kbd>Esc</kbd>{" "}
        <button type="button" class="link" onClick={togglePresenting}>
          Stop presenting
        </button>
      </p>
    );
  }
  return (
    <p class="tagline">
      <b>Set orienteering with mandatory visits.</b> Collect the most profit within the budget, and
      miss no mandatory set.{" "}
      <button type="button" class="link" onClick={showAbout}>
        About
      </button>
    </p>
  );
}

/** `planMenu` takes the place of the solver's menus in the Plan view. */
export function Header({ planMenu }: { planMenu: JSX.Element }): JSX.Element {
  const showsPlan = view.value === "Plan" && !lesson.value;
  const picker = useRef<HTMLInputElement>(null);
  const own = [
    { label: "Open a file…", run: () => picker.current?.click() },
    {
      label: "Paste a table…",
      run: () => {
        pasting.value = true;
      },
    },
    { label: "Spreadsheet template", run: downloadTemplate },
  ];
  // A lesson needs work to return to.
  const lessons = LESSON_ITEMS.map((item) => ({ ...item, disabled: !work.value }));
  const present = {
    label: presenting.value ? "Leave presenting mode" : "Presenting mode",
    run: togglePresenting,
  };
  const switchTheme = (): void => {
    isDark.value = !isDark.value;
  };
  return (
    <header class={lesson.value ? "in-lesson" : undefined}>
      <h1>sopmv</h1>
      {!lesson.value && (
        <Tabs label="View" look="switch" tabs={VIEWS} chosen={view.value} onChoose={switchView} />
      )}
      {showsPlan && !presenting.value ? <span class="gap" /> : <Tagline />}
      <Menu
        label="Open"
        groups={[
          {
            heading: "Your own: a table, KML, GPX, GeoJSON, a matrix, streets, or an instance",
            items: own,
          },
          { heading: "Examples", items: EXAMPLE_ITEMS },
        ]}
        footer={(close) => <RecentList closeMenu={close} />}
      />
      {!showsPlan && (
        <Menu
          label="Lessons"
          groups={[
            { heading: "A few minutes each", items: lessons },
            { heading: "For the room: large type, and keys", items: [present] },
          ]}
        />
      )}
      {showsPlan ? (
        planMenu
      ) : lesson.value ? (
        <Button onClick={shareStep}>Share</Button>
      ) : (
        <ExportMenu />
      )}
      <button
        type="button"
        class="theme"
        aria-label="Dark colours"
        aria-pressed={isDark.value}
        onClick={switchTheme}
      >
        ◐
      </button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void openFiles([...(currentTarget.files ?? [])]);
          // Otherwise picking the same file again, after mending it, would do nothing.
          currentTarget.value = "";
        }}
      />
    </header>
  );
}
