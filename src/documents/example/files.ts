import { EXAMPLE_CIRCUITS, exampleInput } from "../../study/examples/circuits";
import { Labels } from "../../cells/labels";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { calculate } from "../calculate";
import { BYTE_ORDER_MARK, writeCsv } from "../../files/csv/write";
import type { Store } from "../../files/xlsx/add-in-parts";
import { writeXlsx } from "../../files/xlsx/write";
import { exampleWorkbook } from ".";
import { solarCable, solarRecord } from "./solar";
import { blockRows, catalogueRows, scheduleRows } from "./tables";

const SHORT_SCHEDULE = EXAMPLE_CIRCUITS.filter(({ input }) => input.installation === "buried" && !input.drying).slice(
  0,
  5,
);

/** A file is rated with no options, so it holds the circuits whose labels are read without "columns", "auto". */
const isNarrow = (label: string): boolean => Labels.of(CIRCUIT_LABELS).narrow.find(label) !== undefined;
export const FILE_CIRCUITS = EXAMPLE_CIRCUITS.filter(({ input }) => Object.keys(input).every(isNarrow));

export function exampleXlsx(store?: Store): Uint8Array {
  return writeXlsx(calculate(exampleWorkbook()), store);
}

/** The CSV files of examples/, by name. */
export function exampleCsvFiles(): Record<string, string> {
  const tables = {
    "schedule.csv": scheduleRows(FILE_CIRCUITS, exampleInput),
    "catalogue.csv": catalogueRows(),
    "feeders.csv": scheduleRows(SHORT_SCHEDULE),
    "circuit.csv": blockRows(exampleInput(EXAMPLE_CIRCUITS[0])),
    "solar-cable.csv": solarCable(),
    "solar-record.csv": solarRecord(),
  };
  return Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, BYTE_ORDER_MARK + writeCsv(rows)]));
}
