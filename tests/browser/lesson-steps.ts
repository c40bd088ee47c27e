import { choose, expect, figure, heading, picture } from "./fixtures.ts";
import { expectLegible, PROJECTOR, watchLettering } from "./lettering.ts";

export const LAPTOP = { width: 1280, height: 720 };
export const PHONE = { width: 390, height: 844 };

export const outcome = (page) => page.getByRole("status");
export const pane = (page, name) => page.getByRole("region", { name, exact: true });
export const numbersOf = (text) =>
  (text.match(/\d[\d,]*(\.\d+)?/g) ?? []).map((digits) => Number(digits.replaceAll(",", "")));
export const numbersIn = async (locator) => numbersOf(await locator.textContent());
export const number = async (within, name) => (await numbersIn(figure(within, name)))[0];
export const paneFigure = async (page, name) =>
  (await numbersIn(pane(page, name).locator("h3 b"))).at(-1);

/** Whether "12 + 3 (why) − 5 = 10" is true. */
export function addsUp(text) {
  const [left, right] = text
    .split("=")
    .slice(-2)
    .map((side) =>
      [...side.matchAll(/(−?)\s*(\d[\d,]*)/g)].reduce(
        (sum, [, minus, digits]) => sum + (minus ? -1 : 1) * numbersOf(digits)[0],
        0,
      ),
    );
  return left === right;
}

/** Goes by a link, so that nothing of an earlier step can have set the scene. */
export async function openStep(page, place, title) {
  const [stage] = await page.locator(".stage").elementHandles();
  await page.evaluate((hash) => location.assign(hash), `#lesson=${place}`);
  await stage?.waitForElementState("hidden");
  await expect(heading(page, title)).toBeVisible();
  await expect(outcome(page)).not.toBeEmpty();
}

/** Runs in the page. */
function layoutFaults() {
  const box = (element) => element.getBoundingClientRect();
  const area = (element) => box(element).width * box(element).height;
  const isWithin = (inner, outer) =>
    inner.left >= outer.left - 1 &&
    inner.right <= outer.right + 1 &&
    inner.top >= outer.top - 1 &&
    inner.bottom <= outer.bottom + 1;
  const screen = new DOMRect(0, 0, innerWidth, innerHeight);
  const stage = document.querySelector(".stage");
  const all = (selector) => [...document.querySelectorAll(selector)];
  const outside = all(
    ".lesson :is(p, h2, h3, dd, button, input, li, canvas, text, .track, .gauge, .dot, .axis)",
  ).filter(
    (element) =>
      !isWithin(box(element), screen) ||
      !isWithin(box(element), box(element.closest(".pane, .size, .stage, .lesson"))),
  );
  return [
    ...outside.map((element) => `cut off: ${element.outerHTML.slice(0, 80)}`),
    ...all(".picture")
      .filter((map) => box(map).height < 110)
      .map(() => "a map is tiny"),
    ...all(".figures-aside")
      .filter((aside) => [...aside.children].some((part) => !isWithin(box(part), box(aside))))
      .map(() => "the figures overflow"),
    ...(area(stage) < 0.5 * innerWidth * innerHeight
      ? ["the stage has less than half the window"]
      : []),
    ...(document.documentElement.scrollHeight > innerHeight ? ["the page scrolls"] : []),
  ];
}

async function expectFitting(page, name, viewport) {
  await page.setViewportSize(viewport);
  await expect.soft
    .poll(() => page.evaluate(layoutFaults), {
      message: `${name} at ${viewport.width}`,
      timeout: 3000,
    })
    .toEqual([]);
  await picture(page, `${name}-${viewport.width}`);
}

/** Presented on a projector, on a phone and on a laptop. SCREENSHOTS names a folder for pictures. */
export async function expectInView(page, name) {
  await watchLettering(page);
  await choose(page, "Lessons", "Presenting mode");
  await expectFitting(page, name, PROJECTOR);
  await expectLegible(page, name);
  await page.keyboard.press("Escape");
  for (const viewport of [PHONE, LAPTOP]) await expectFitting(page, name, viewport);
}
