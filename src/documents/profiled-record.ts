/** A record of loads with its temperatures beside it, and the files that hold it. */
import type { Grid } from "../cells/cell";
import { phaseCurrent } from "../cross-section/solver/solution";
import { hottestAt, hoursOver, rootMeanSquare } from "../cross-section/transient/history";
import { figure } from "../findings";
import { BYTE_ORDER_MARK, type Dialect, writeCsv } from "../files/csv/write";
import type { Chart } from "../files/sheet";
import { writeXlsx } from "../files/xlsx/write";
import { type Area, area } from "../formula/address";
import { type Profile, PROFILE_HEADERS } from "../functions/transient/profile";
import { highest } from "../standards/iec60853-2/cyclic";

export const COLOURS = { load: "#2F6DB5", temperature: "#C0392B" };

/** The load, under `loadTitle`, and the conductor against the hours. */
export function profileChart(place: Area, [hours, load, temperature]: Area[], loadTitle: string): Chart {
  return {
    title: "Load and conductor temperature",
    place,
    x: { title: PROFILE_HEADERS[0], values: hours },
    left: { name: "Load", title: loadTitle, color: COLOURS.load, values: load },
    right: { name: "Conductor", title: PROFILE_HEADERS[1], color: COLOURS.temperature, values: temperature },
  };
}

interface Source {
  name: string;
  headings: string[];
  /** A row for each sample: as the file has it, and with its numbers read. */
  typed: Grid;
  samples: Grid;
  dialect: Dialect | undefined;
}

const CURRENT = "Current (A)";

export class ProfiledRecord {
  /** A a phase, oldest first. */
  readonly currents: number[];
  readonly peakAt: number;
  readonly summary: [name: string, value: string][];

  /** `times` are the file's columns that hold them. */
  constructor(
    readonly source: Source,
    private readonly times: number[],
    readonly profile: Profile,
    readonly warnings: string[],
  ) {
    const { transient, history, temperatures, preload } = profile;
    const { scale, limit } = transient.rated.circuit;
    const { hours } = history;
    this.currents = history.currents.map((current) => current * scale);
    this.peakAt = hottestAt(temperatures);
    const most = highest(this.currents);
    this.summary = [
      ["Peak temperature", `${temperatures[this.peakAt].toFixed(1)} °C at ${this.timeText(this.peakAt)}`],
      [`Hours over the limit of ${limit} °C`, figure(hoursOver(hours, temperatures, limit))],
      ["Peak load", `${figure(most)} A at ${this.timeText(this.currents.indexOf(most))}`],
      ["R.m.s. load", `${figure(rootMeanSquare(history) * scale)} A`],
      ["Continuous rating", `${figure(phaseCurrent(transient.rated))} A`],
      ["Steady load before the record", `${figure(preload * scale)} A`],
      ["Record", `${hours.length} samples over ${figure(hours[hours.length - 1] - hours[0])} h`],
    ];
  }

  /** Between a row of the file and a place in time, either way. */
  private turned(at: number): number {
    return this.profile.record.newestFirst ? this.currents.length - 1 - at : at;
  }

  private timeText(at: number): string {
    const cells = this.times.map((column) => this.source.samples[this.turned(at)][column]);
    if (cells.every((cell) => typeof cell === "string")) return cells.join(" ");
    const { start, hours } = this.profile.record;
    return start === undefined ? `${Number(hours[at].toFixed(3))} h` : dateText(start + hours[at]);
  }

  /** The file's columns, then the hours, the current, the conductor and any outputs. */
  private table(inputs: Grid): Grid {
    const { history, temperatures, outputs } = this.profile;
    const more = outputs.filter(({ heading }) => heading !== CURRENT);
    const own = [PROFILE_HEADERS[0], CURRENT, PROFILE_HEADERS[1], ...more.map(({ heading }) => heading)];
    const columns = [history.hours, this.currents, temperatures, ...more.map(({ values }) => values)];
    // A program finds a column by its heading, so ours stay the only ones of their names.
    const theirs = this.source.headings.map((heading, at) =>
      own.includes(heading) ? `${heading} as recorded` : heading || `Column ${at + 1}`,
    );
    const rows = inputs.map((cells, row) => [...cells, ...columns.map((values) => values[this.turned(row)])]);
    return [[...theirs, ...own], ...rows];
  }

  /** For another program: commas and points. */
  plainCsv(): string {
    return writeCsv(this.table(this.source.samples));
  }

  /** In the file's own habits, so that the spreadsheet that saved it reads the numbers rightly. */
  csv(): string {
    return BYTE_ORDER_MARK + writeCsv(this.table(this.source.typed), this.source.dialect);
  }

  xlsx(): Uint8Array {
    const rows = this.table(this.source.samples);
    const [first, count, width] = [this.source.headings.length, this.currents.length, rows[0].length];
    const values = [0, 1, 2].map((at) => area(1, first + at, count));
    const summary = [...this.summary, ...this.warnings.map((text) => ["Check", text])];
    return writeXlsx([
      {
        name: "Profile",
        rows,
        widths: rows[0].map((heading) => Math.min(Math.max((heading as string).length + 2, 12), 40)).fill(22, 0, 1),
        frozen: { rows: 1, columns: 0 },
        formats: [
          { area: area(0, 0, 1, width), style: "header" },
          { area: values[0], numberFormat: "0.00" },
          { area: area(1, first + 1, count, width - first - 1), numberFormat: "0.0" },
        ],
        chart: profileChart(area(1, width + 1, 22, 12), values, CURRENT),
      },
      {
        name: "Summary",
        rows: summary,
        widths: [34, 100],
        formats: [{ area: area(0, 1, summary.length), wrap: true }],
      },
    ]);
  }
}

/** "2024-06-03 12:30", from hours since 1970 began. */
export const dateText = (hours: number): string =>
  new Date(Math.round(hours * 60) * 6e4).toISOString().slice(0, 16).replace("T", " ");
