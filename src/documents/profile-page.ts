/** A record's load and temperature as one page of HTML, with no script and nothing fetched. */
import { phaseCurrent } from "../cross-section/solver/solution";
import { figure } from "../findings";
import { escapeMarkup as escape } from "../files/xlsx/write-xml";
import { ticks } from "../numerics/ticks";
import { VERSION } from "../version";
import { COLOURS, dateText, type ProfiledRecord } from "./profiled-record";

const STYLE = `
body { font: 10pt/1.4 "Segoe UI", system-ui, sans-serif; color: #111; background: #fff; max-width: 72em; margin: 2em auto; padding: 0 1em; }
h1 { font-size: 16pt; margin: 0; color: #17365d; overflow-wrap: anywhere; }
h2 { font-size: 12pt; margin: 1.2em 0 0.2em; break-after: avoid; }
dl { display: flex; flex-wrap: wrap; gap: 0.6em 2.5em; }
dt { color: #555; }
dd { margin: 0; font-weight: 600; }
dl div:nth-child(-n + 2) dd { font-size: 14pt; }
dl div:nth-child(-n + 2) { flex: 0 0 44%; }
svg { width: 100%; height: auto; break-inside: avoid; font-size: 12px; }
`;

/** Pixels: the picture, and the plot within it. */
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [960, 260, 44, 920, 24, 232];
const OTHER_COLOURS = ["#B26B00", "#6A4C93", "#00796B", "#555555"];

interface Line {
  name: string;
  colour: string;
  values: readonly number[];
  /** Each value holds until the next time. */
  held?: boolean;
}

interface Plot {
  lines: Line[];
  level: { name: string; value: number };
  /** The sample of the first line to mark. */
  peakAt?: number;
  unit: string;
}

/** Round hours, days or weeks; in dated records they fall on the clock's. */
function timeTicks({ hours, start }: ProfiledRecord["profile"]["record"]): [hour: number, text: string][] {
  const [from, to] = [hours[0], hours[hours.length - 1]];
  const step = [1, 2, 3, 6, 12, 24, 48, 96, 168, 336, 672, 1344].find((one) => 8 * one >= to - from);
  const round = step && to - from > 2 ? step : undefined;
  const offset = start ?? 0;
  const first = round ? Math.ceil((from + offset) / round) * round - offset : 0;
  const all = round ? Array.from({ length: 9 }, (_, k) => first + k * round) : ticks(from, to);
  const text = (hour: number): string =>
    start === undefined ? `${hour} h` : dateText(start + hour).slice(0, to - from > 96 ? 10 : 16);
  return all.filter((hour) => hour >= from && hour <= to).map((hour) => [hour, text(hour)]);
}

/** Of the samples in each half pixel only the first, the lowest, the highest and the last are kept, so no peak is lost. */
function thinned(xs: number[], values: readonly number[]): number[] {
  const kept: number[] = [];
  for (let first = 0, at = 0; first < xs.length; first = at) {
    let [low, high] = [first, first];
    for (; at < xs.length && xs[at] - xs[first] < 0.5; at++) {
      if (values[at] < values[low]) low = at;
      if (values[at] > values[high]) high = at;
    }
    kept.push(...[...new Set([first, low, high, at - 1])].sort((a, b) => a - b));
  }
  return kept;
}

function plot({ profile: { record } }: ProfiledRecord, { lines, level, peakAt, unit }: Plot): string {
  const { hours } = record;
  const extreme = (pick: (a: number, b: number) => number): number =>
    lines.reduce((most, { values }) => values.reduce((a, b) => pick(a, b), most), level.value);
  const marks = ticks(extreme(Math.min), extreme(Math.max));
  const span = hours[hours.length - 1] - hours[0] || 1;
  const x = (hour: number): number => LEFT + ((RIGHT - LEFT) * (hour - hours[0])) / span;
  const y = (value: number): string =>
    (BOTTOM - ((BOTTOM - TOP) * (value - marks[0])) / (marks[marks.length - 1] - marks[0])).toFixed(1);
  const xs = hours.map(x);
  const paths = lines.map(({ colour, values, held }) => {
    const moves = thinned(xs, values).map((at, k) => {
      const [across, down] = [xs[at].toFixed(1), y(values[at])];
      return held && k > 0 ? `H${across}V${down}` : `${k > 0 ? "L" : "M"}${across} ${down}`;
    });
    return `<path d="${moves.join("")}" fill="none" stroke="${colour}" stroke-width="1.3" stroke-linejoin="round"/>`;
  });
  const legend = [...lines, { name: `${level.name}, ${figure(level.value)} ${unit} (dashed)`, colour: "#111" }];
  return [
    `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${escape(lines[0].name)} against time">`,
    ...marks.map(
      (value) =>
        `<path d="M${LEFT} ${y(value)}H${RIGHT}" stroke="#ddd"/><text x="${LEFT - 6}" y="${y(value)}" dy="4" text-anchor="end">${value}</text>`,
    ),
    ...timeTicks(record).map(
      ([hour, text]) =>
        `<path d="M${x(hour).toFixed(1)} ${TOP}V${BOTTOM + 4}" stroke="#ddd"/><text x="${x(hour).toFixed(1)}" y="${BOTTOM + 18}" text-anchor="middle">${text}</text>`,
    ),
    ...paths.reverse(),
    `<path d="M${LEFT} ${y(level.value)}H${RIGHT}" stroke="#111" stroke-dasharray="6 4"/>`,
    peakAt === undefined
      ? ""
      : `<circle cx="${xs[peakAt].toFixed(1)}" cy="${y(lines[0].values[peakAt])}" r="4" fill="${lines[0].colour}"/>`,
    `<text x="${LEFT}" y="12">${legend.map(({ name, colour }, at) => `<tspan dx="${at > 0 ? 20 : 0}" fill="${colour}">${escape(name)}</tspan>`).join("")}</text>`,
    "</svg>",
  ].join("\n");
}

export function profileHtml(record: ProfiledRecord): string {
  const { profile, source, summary, warnings, currents, peakAt } = record;
  const { rated } = profile.transient;
  const others = profile.outputs.filter(({ heading }) => heading.endsWith("(°C)"));
  const { ambients } = profile.weather;
  if (ambients && !others.some(({ heading }) => heading.startsWith("Ambient")))
    others.push({ heading: "Ambient", values: ambients });
  const temperatures = plot(record, {
    lines: [
      { name: "Conductor", colour: COLOURS.temperature, values: profile.temperatures },
      ...others.map(({ heading, values }, at) => ({
        name: heading[0].toUpperCase() + heading.slice(1).split(" ")[0],
        colour: OTHER_COLOURS[at],
        values,
      })),
    ],
    level: { name: "Limit", value: rated.circuit.limit },
    peakAt,
    unit: "°C",
  });
  const load = plot(record, {
    lines: [{ name: "Current", colour: COLOURS.load, values: currents, held: true }],
    level: { name: "Continuous rating", value: phaseCurrent(rated) },
    unit: "A",
  });
  const title = escape(`Temperature through ${source.name.replace(/^.*[\\/]/, "")}`);
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${title}</title><style>${STYLE}</style></head>
<body><main>
<h1>${title}</h1>
<dl>${summary.map(([name, value]) => `<div><dt>${escape(name)}</dt><dd>${escape(value)}</dd></div>`).join("\n")}</dl>
<h2>Temperature (°C)</h2>${temperatures}
<h2>Load (A)</h2>${load}
<h2>Warnings and notes</h2>${warnings.length > 0 ? `<ul>${warnings.map((text) => `<li>${escape(text)}</li>`).join("")}</ul>` : "<p>None.</p>"}
<p>Calculated by iec-cables ${VERSION}, by stepping the response of IEC 60853-2.</p>
</main></body>
</html>
`;
}
