/** A solar park's week. The record is made up: a clear day's curve, dimmed by a different amount of cloud each day. */
import { EXAMPLE_CIRCUITS, exampleInput } from "../../study/examples/circuits";
import type { Constant, Sheet } from "../../files/sheet";
import { type Area, area, areaAddress } from "../../formula/address";
import { dateText, profileChart } from "../profiled-record";
import { SheetBuilder } from "./builder";
import { blockRows } from "./tables";

/** MW at noon on a clear day, and the part of it that each day's cloud leaves. */
const [PEAK, DAYS] = [28, [0.7, 0.95, 1, 1, 0.45, 0.8, 0.97]];
const [SUNRISE, DAYLIGHT] = [5, 15];
/** Monday 3 June 2024, in hours since 1970 began, and the serial number of that beginning in Excel. */
const [START, EXCEL_1970] = [Date.UTC(2024, 5, 3) / 36e5, 25_569];

function exportAt(hour: number): number {
  const sun = Math.sin((Math.PI * Math.min(Math.max((hour % 24) - SUNRISE, 0), DAYLIGHT)) / DAYLIGHT);
  const cloud = 1 - (DAYS[Math.floor(hour / 24)] ?? 1);
  return Math.round(10 * PEAK * sun ** 1.3 * (1 - cloud * (1 + 0.4 * Math.sin(2.1 * hour)))) / 10;
}

const HOURS = Array.from({ length: 24 * DAYS.length + 1 }, (_, hour) => hour);

/** The cable from the park to the grid. */
export const solarCable = (): ReturnType<typeof blockRows> => [
  ...blockRows({ ...exampleInput(EXAMPLE_CIRCUITS[0]), load: undefined }),
  ...blockRows({ "power factor": 0.95 }),
];

/** As a logger exports it, with a row of units. */
export const solarRecord = (): Constant[][] => [
  ["Timestamp", "Export"],
  ["", "MW"],
  ...HOURS.map((hour) => [dateText(START + hour), exportAt(hour)]),
];

const [RESULT_ROWS, RECORD_COLUMN, CHART_ROWS] = [5, 4, 19];

export function solarSheet(name: string): Sheet {
  const sheet = new SheetBuilder(
    "A solar park's week",
    "A made-up hourly record on a buried 33 kV circuit. Paste your own export over it: timestamps and MW, MVA or A.",
  );
  const top = sheet.heading("Result", "Value", "Unit");
  const lines = solarCable().map(
    ([label, value, unit]) => [label as string, value as Constant, (unit ?? "") as string] as const,
  );
  const cable = areaAddress(area(top + RESULT_ROWS + 3, 0, lines.length, 3), true);
  // The last line, the power factor, counts only where the record's MW become amperes.
  const thermal = areaAddress(area(top + RESULT_ROWS + 3, 0, lines.length - 1, 3), true);
  const header = top + CHART_ROWS + 1;
  const column = (at: number, rows = HOURS.length): Area =>
    area(header + 1 + HOURS.length - rows, RECORD_COLUMN + at, rows);
  // The headings are selected too, so that MW is read from them.
  const record = [0, 1].map((at) => areaAddress(column(at, HOURS.length + 1), true)).join(",");
  sheet.result(["Continuous rating", "A", "0"], `=IEC_AMPACITY(${thermal})`);
  const rating = sheet.result(["Highest peak for this record", "A", "0"], `=IEC_PROFILE_RATING(${record},${thermal})`);
  const valueOf = (label: string): string =>
    areaAddress(area(top + RESULT_ROWS + 3 + lines.findIndex(([one]) => one === label), 1));
  sheet.result(
    ["Largest park", "MW", "0.0"],
    `=SQRT(3)*${valueOf("voltage")}*${valueOf("power factor")}*${rating}/1000`,
  );
  sheet.result(["Headroom for 4 h after the week", "A", "0"], `=IEC_HEADROOM(4,${record},${cable})`);
  sheet.result(["Time to the limit, 600 A after 250 A", "h", "0.0"], `=IEC_TIME_TO_LIMIT(600,250,${thermal})`);
  sheet.heading("Cable", "Value", "Unit");
  sheet.block(lines);

  const samples = HOURS.map((hour) => [EXCEL_1970 + (START + hour) / 24, exportAt(hour)]);
  sheet.beside(header, RECORD_COLUMN, [["Timestamp", "Export (MW)"], ...samples], 0);
  sheet.format(column(0), { numberFormat: "yyyy-mm-dd hh:mm" });
  const spill = area(header, RECORD_COLUMN + 2, HOURS.length + 1, 2);
  sheet.spill(spill, `=IEC_PROFILE(${record},${cable},"preload","record")`, "0.0");
  const chart = profileChart(area(top, RECORD_COLUMN, CHART_ROWS, 7), [column(2), column(1), column(3)], "Export (MW)");
  return {
    ...sheet.sheet(name, [34, 14, 9, 3, 18, 13, 10, 27]),
    chart: { ...chart, x: { ...chart.x, most: HOURS.length - 1, step: 24 } },
  };
}
