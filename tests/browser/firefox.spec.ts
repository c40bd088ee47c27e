import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { scratchFolder } from "../support/cli.ts";
import { servePlainly } from "../support/plain-host.ts";

// Playwright drives only its own Firefox, so a page of ours presses Run and reports the status.
const DRIVER = `<iframe src="./" width="1200" height="700"></iframe><script>
  setInterval(() => {
    const page = frames[0].document;
    const status = page.querySelector("[role=status]")?.textContent ?? "";
    if (status.startsWith("Ready")) page.querySelector(".controls .primary").click();
    if (status.startsWith("Finished")) fetch("status=" + encodeURIComponent(status));
  }, 300);
</script>`;

test("it solves in Firefox", async () => {
  let status = "";
  const host = await servePlainly("dist/site", (name) => {
    if (name.startsWith("status=")) status = decodeURIComponent(name);
    return name === "driver.html" ? DRIVER : undefined;
  });
  let removeProfile = () => {};
  const profile = scratchFolder((remove) => {
    removeProfile = remove;
  });
  // Without names to look up, Firefox's own background requests go nowhere.
  writeFileSync(join(profile, "user.js"), 'user_pref("network.dns.disabled", true);\n');
  const firefox = spawn(
    process.env.FIREFOX ?? "firefox-esr",
    ["--headless", "--no-remote", "--profile", profile, `${host.url}driver.html`],
    { stdio: "ignore" },
  );
  const closed = once(firefox, "close");
  try {
    await expect.poll(() => status, { timeout: 80_000 }).toContain("465, proved optimal");
  } finally {
    firefox.kill();
    await closed;
    host.close();
    removeProfile();
  }
});
