import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { type Theme, theme } from "./theme.ts";

export interface Line {
  label: string;
  colour: keyof Omit<Theme, "sets" | "routes">;
  dashed?: boolean;
  dots?: boolean;
  /** False for dots alone. */
  joined?: boolean;
}

interface Props {
  title: string;
  across: string;
  lines: Line[];
  /** As in CSS. Without one it fills its place. */
  height?: string;
  /** Fixes both axes, from 0, so that charts can be compared. */
  limits?: { across: number; up: number };
  /** The x values, then each line's. The chart follows the signals that this reads. */
  data(): (number | null)[][];
  fromZero?: boolean;
}

const REDRAW_MS = 120;
const brief = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });

const fontSizeOf = (element: HTMLElement): number =>
  Math.ceil(Number.parseFloat(getComputedStyle(element).fontSize));

function chartOptions(
  { across, lines, fromZero, limits }: Props,
  colours: Theme,
  element: HTMLElement,
): uPlot.Options {
  const em = fontSizeOf(element);
  const font = `${em}px system-ui`;
  const axis: uPlot.Axis = {
    font,
    stroke: colours.quiet,
    grid: { stroke: colours.line, width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => brief.format(tick)),
  };
  const fitted: uPlot.Scale = fromZero ? { range: (_, __, most) => [0, 1.05 * most || 1] } : {};
  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [em / 2, 1.5 * em, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, ...(limits && { range: [0, limits.across] }) },
      y: limits ? { range: [0, limits.up] } : fitted,
    },
    axes: [
      {
        ...axis,
        size: 1.6 * em,
        label: across,
        labelSize: 1.3 * em,
        labelFont: font,
        space: 4.5 * em,
      },
      { ...axis, size: (limits ? 3 : 4) * em, space: 2 * em },
    ],
    series: [
      {},
      ...lines.map(({ colour, dashed, dots = false, joined = true }) => ({
        stroke: colours[colour],
        width: joined ? Math.max(2, em / 8) : 0,
        dash: dashed ? [5, 3] : [],
        spanGaps: true,
        points: { show: dots, size: Math.max(5, em / 3), fill: colours[colour] },
      })),
    ],
  };
}

function Key({ label, colour, dashed, joined = true }: Line): JSX.Element {
  const pattern = joined ? `2px ${dashed ? "dashed" : "solid"}` : "5px dotted";
  return (
    <span class="line" style={{ "--stroke": `${pattern} var(--${colour})` }}>
      {label}
    </span>
  );
}

export function LineChart(props: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const colours = theme.value;
  const [fontChanges, setFontChanges] = useState(0);
  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return;
    const chart = new uPlot(chartOptions(props, colours, element), [], element);
    const em = fontSizeOf(element);
    const resizing = new ResizeObserver(() => {
      chart.setSize({ width: element.clientWidth, height: element.clientHeight });
      // A chart cannot change its font, and is made anew.
      if (fontSizeOf(element) !== em) setFontChanges(fontChanges + 1);
    });
    resizing.observe(element);
    let latest: ReturnType<Props["data"]> = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = effect(() => {
      latest = props.data();
      timer ??= setTimeout(() => {
        timer = undefined;
        chart.setData(latest as uPlot.AlignedData);
      }, REDRAW_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
      resizing.disconnect();
      chart.destroy();
    };
  }, [colours, fontChanges, props.across, props.lines.map(({ label }) => label).join()]);

  return (
    <figure class="chart">
      <figcaption>
        <b>{props.title}</b>
        {props.lines.map((line) => line.label && <Key key={line.label} {...line} />)}
      </figcaption>
      <div
        ref={host}
        style={props.height ? { flex: "none", height: props.height } : undefined}
        role="img"
        aria-label={`${props.title} against ${props.across}`}
      />
    </figure>
  );
}
