import { expect } from "./fixtures.ts";

export const PROJECTOR = { width: 1920, height: 1080 };
const LEAST_PIXELS = 24;

/** From now on every canvas keeps a list of the texts on it, with their sizes in its own pixels. */
export const watchLettering = (page) =>
  page.evaluate(() => {
    const context = CanvasRenderingContext2D.prototype;
    if (context.isWatched) return;
    const { fillText, clearRect } = context;
    Object.assign(context, {
      isWatched: true,
      clearRect(...box) {
        this.canvas.texts = [];
        clearRect.apply(this, box);
      },
      fillText(text, ...at) {
        const { a, b } = this.getTransform();
        const size = Number(/([\d.]+)px/.exec(this.font)[1]) * Math.hypot(a, b);
        this.canvas.texts?.push([text, size]);
        fillText.call(this, text, ...at);
      },
    });
  });

/** Runs in the page: every text that shows in HTML, in SVG or on a canvas, with its size on screen. */
function shownTexts() {
  const shown = [...document.body.querySelectorAll("*")].filter((one) => one.checkVisibility());
  return shown.flatMap((element) => {
    if (element instanceof HTMLCanvasElement) {
      const scale = element.getBoundingClientRect().width / element.width;
      return (element.texts ?? [["a canvas that was not drawn again", 0]]).map(([text, size]) => [
        text,
        size * scale,
      ]);
    }
    const own = [...element.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE);
    const text = element.matches("input:not([type]), select")
      ? element.value
      : own
          .map(({ data }) => data)
          .join("")
          .trim();
    const size = Number.parseFloat(getComputedStyle(element).fontSize);
    return text ? [[text, size * (element.getScreenCTM?.().a ?? 1)]] : [];
  });
}

/** No text is too small for the back row. */
export async function expectLegible(page, view) {
  // A canvas has a whole number of pixels, which shifts its scale a little.
  const tooSmall = async () =>
    (await page.evaluate(shownTexts)).filter(([, size]) => size < LEAST_PIXELS - 0.05);
  await expect.soft.poll(tooSmall, { message: view, timeout: 5000 }).toEqual([]);
}
