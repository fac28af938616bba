import { useEffect, useEffectEvent, useRef, type ReactElement } from "react";
import UPlot from "uplot";
import styleSheet from "uplot/dist/uPlot.min.css?raw";
import { epochMilliseconds } from "../../../core/model/date-time.js";
import type { Column, NumberColumn } from "../../../core/model/table.js";
import { columnLabel } from "../../common/column-label.js";

interface Props {
  /** Undefined to plot against the row's number. */
  readonly x: Column | undefined;
  /** All in one unit. */
  readonly series: readonly NumberColumn[];
  readonly isDownwards: boolean;
  readonly onPick: (column: NumberColumn, row: number) => void;
}

/** Told apart by the colour-blind, on light and on dark. */
const COLOURS = ["#1a85d6", "#d55e00", "#009e73", "#cc79a7", "#b08a00", "#8f6fd9"];
const DASHES = [[], [6, 3], [2, 3]];
const PICKED_WITHIN = 16;
const MOST_MARKED = 2000;

export function Chart({ x, series, isDownwards, onPick }: Props): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const pick = useEffectEvent(onPick);
  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    const points = positionsOf(x, series[0]?.values.length ?? 0)
      .flatMap((position, row) => (Number.isNaN(position) ? [] : { position, row }))
      .sort((a, b) => a.position - b.position);
    const data = [
      points.map(({ position }) => position),
      ...series.map(({ values }) => points.map(({ row }) => (Number.isNaN(values[row]) ? null : values[row]))),
    ] as UPlot.AlignedData;
    const size = (): { width: number; height: number } => ({
      width: element.clientWidth,
      height: isDownwards ? 280 : 190,
    });
    const chart = new UPlot(
      { ...size(), ...optionsFor(x, series, isDownwards, points.length, getComputedStyle(element).color) },
      data,
      element,
    );
    chart.over.style.cursor = "pointer";
    chart.over.addEventListener("click", (event) => {
      const hit = nearestPoint(chart, event, isDownwards);
      const column = hit && series[hit.series];
      const point = hit && points[hit.index];
      if (column && point) pick(column, point.row);
    });
    const observer = new ResizeObserver(() =>
      requestAnimationFrame(() => element.clientWidth > 0 && chart.setSize(size())),
    );
    observer.observe(element);
    return () => (observer.disconnect(), chart.destroy());
  }, [x, series, isDownwards]);

  return (
    <div>
      <style href="uplot" precedence="default">
        {styleSheet}
      </style>
      <div
        ref={holder}
        role="img"
        style={{ overflow: "hidden" }}
        aria-label={`${series.map(columnLabel).join(", ")} against ${x ? columnLabel(x) : "the row's number"}`}
      />
      {series.length > 1 &&
        series.map(({ name }, index) => (
          <span key={name} style={{ marginRight: 12, fontSize: 12 }}>
            <span aria-hidden style={{ color: COLOURS[index % COLOURS.length], forcedColorAdjust: "none" }}>
              ●
            </span>{" "}
            {name}{" "}
          </span>
        ))}
    </div>
  );
}

function positionsOf(x: Column | undefined, length: number): number[] {
  return Array.from({ length }, (_, row) => {
    const value = x ? (x.values[row] ?? NaN) : row + 1;
    return typeof value === "string" ? epochMilliseconds(value) : Number(value);
  });
}

function optionsFor(
  x: Column | undefined,
  series: readonly NumberColumn[],
  isDownwards: boolean,
  points: number,
  ink: string,
): Omit<UPlot.Options, "width" | "height"> {
  const isTime = x?.type === "datetime";
  const timeAxisSize = isDownwards ? 64 : 40;
  // Not by the browser's language, where 1,250 could be read either way.
  const plain = (_: UPlot, ticks: number[]): string[] =>
    ticks.map((tick) =>
      tick !== 0 && (Math.abs(tick) >= 1e6 || Math.abs(tick) < 1e-3)
        ? Number(tick.toPrecision(6)).toExponential()
        : String(Number(tick.toPrecision(9))),
    );
  const lines = { stroke: "rgb(128 128 128 / 25%)", width: 1 };
  const axis = (label: string, side: number): UPlot.Axis => ({
    label,
    side,
    stroke: ink,
    grid: lines,
    ticks: { ...lines, size: 4 },
    font: "11px sans-serif",
    labelFont: "12px sans-serif",
    labelSize: 16,
    size: side % 2 ? 48 : 26,
  });
  const padded = (_: UPlot, least: number, most: number): UPlot.Range.MinMax => [
    least - ((most - least) * 0.03 || 1),
    most + ((most - least) * 0.03 || 1),
  ];
  return {
    ms: 1,
    // A time is shown as it was typed, whatever the machine's zone.
    tzDate: (time) => UPlot.tzDate(new Date(time), "Etc/UTC"),
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: isTime, range: padded, ...(isDownwards && { ori: 1, dir: -1 }) },
      y: isDownwards ? { ori: 0, dir: 1 } : {},
    },
    axes: [
      {
        ...axis(x ? columnLabel(x) : "Row", isDownwards ? 3 : 2),
        ...(isTime ? { size: timeAxisSize } : { values: plain }),
        ...(!x && { incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 5e3, 1e4, 5e4, 1e5, 5e5] }),
      },
      {
        ...axis(series.length > 1 ? `[${series[0]?.unit}]` : series.map(columnLabel).join(), isDownwards ? 0 : 3),
        values: plain,
      },
    ],
    series: [
      {},
      ...series.map((_, index) => ({
        stroke: COLOURS[index % COLOURS.length],
        dash: DASHES[index % DASHES.length],
        width: 1.5,
        points: { show: points <= MOST_MARKED, size: 6, fill: COLOURS[index % COLOURS.length] },
      })),
    ],
  };
}

function nearestPoint(
  chart: UPlot,
  { clientX, clientY }: MouseEvent,
  isDownwards: boolean,
): { series: number; index: number } | undefined {
  const { left, top } = chart.over.getBoundingClientRect();
  const [along, across] = isDownwards ? [clientY - top, clientX - left] : [clientX - left, clientY - top];
  const [positions, ...lines] = chart.data;
  let best: { series: number; index: number } | undefined;
  let least = PICKED_WITHIN;
  lines.forEach((values, series) => {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const distance =
        typeof value === "number"
          ? Math.hypot(chart.valToPos(positions[index]!, "x") - along, chart.valToPos(value, "y") - across)
          : Infinity;
      if (distance < least) [best, least] = [{ series, index }, distance];
    }
  });
  return best;
}
