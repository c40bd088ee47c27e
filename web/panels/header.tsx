import type { JSX } from "preact";
import { EXAMPLES, openExample, openFile } from "../state/opening.ts";

export function Header(): JSX.Element {
  return (
    <header>
      <h1>sopmv</h1>
      <p class="tagline">Collect the most profit within the budget, and miss no mandatory set.</p>
      <select
        aria-label="Open an example"
        onChange={({ currentTarget }) => {
          const example = EXAMPLES.find(({ title }) => title === currentTarget.value);
          currentTarget.value = "";
          if (example) void openExample(example);
        }}
      >
        <option value="">Examples</option>
        {EXAMPLES.map(({ title }) => (
          <option key={title}>{title}</option>
        ))}
      </select>
      <label class="button">
        Open a file
        <input
          type="file"
          class="unseen"
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.[0];
            if (file) void openFile(file);
            // Otherwise picking the same file again, after mending it, would do nothing.
            currentTarget.value = "";
          }}
        />
      </label>
    </header>
  );
}
