import { render } from "preact";
import { App } from "./app.tsx";
import { followHistory } from "./state/lesson-history.ts";
import { lesson } from "./state/lesson-mode.ts";
import { workOffline } from "./state/offline.ts";
import { pressShortcut } from "./state/presenting.ts";
import { startUp } from "./state/start-up.ts";
import { isTextField } from "./state/typing.ts";
import { redo, undo } from "./state/undo.ts";
import "./style/base.css";
import "./style/layout.css";
import "./style/panels.css";
import "./style/recent.css";
import "./style/tabs.css";
import "./style/trip.css";
import "./style/timeline.css";

window.addEventListener("keydown", (event) => {
  const { target, ctrlKey, metaKey, shiftKey } = event;
  const key = event.key.toLowerCase();
  if (!(ctrlKey || metaKey) || isTextField(target) || (key !== "z" && key !== "y")) return;
  // The work is out of sight.
  if (lesson.value) return;
  event.preventDefault();
  (key === "y" || shiftKey ? redo : undo)();
});
// Ahead of the menus, which close on Escape.
document.addEventListener("keydown", pressShortcut);

// In a browser that is too old, index.html has put a sentence in its place.
const app = document.getElementById("app");
if (app) {
  render(<App />, app);
  followHistory();
  void startUp().then(workOffline);
}
