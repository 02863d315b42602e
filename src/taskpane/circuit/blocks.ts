/** A circuit as cells: a labelled block with live results, or a schedule to fill in. */
import { resolvePartly } from "../../cross-section/inputs/resolve";
import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../../inputs/labels";
import { applies } from "../../inputs/resolved/applies";
import { unitOf, type Value } from "../../inputs/spec";
import { area } from "../../formula/address";
import type { Format, SheetCell } from "../../files/sheet";
import { capitalised } from "../components/typed";
import { widthsFor } from "../insert/block";
import type { Insertion } from "../insert/insert";
import type { Block } from "../workbook";
import { addressOf, cellOf, type InputBlock, inputBlock } from "./input-block";

/** Figures with their names and units, a row for the check, and under them the inputs that they refer to. */
export function resultsOver(block: InputBlock, figures: SheetCell[][], check: string): Block {
  const rows = [...figures, ["Check", { formula: `=IEC_CHECK(${check})` }], [], ...block.rows];
  const formats: Format[] = [
    { area: area(0, 1, figures.length), style: "result", numberFormat: "0.0" },
    { area: area(figures.length, 1), status: true },
  ];
  return { rows, formats: [...formats, ...block.formats], widths: widthsFor(rows) };
}

export function circuitInsertion(input: CircuitInput): Insertion {
  return {
    title: "Circuit",
    block(corner) {
      const loaded = input.load !== undefined;
      const block = inputBlock(input, corner, loaded ? 4 : 3);
      const { references } = block;
      const temperature = { formula: `=IEC_TEMPERATURE(${block.valueOf("load")}, ${references})` };
      const figures: SheetCell[][] = [
        ["Rating", { formula: `=IEC_AMPACITY(${references})` }, "A"],
        ...(loaded ? [["Conductor temperature", temperature, "°C"]] : []),
      ];
      return resultsOver(block, figures, references);
    },
  };
}

/** What most often differs from one circuit of a schedule to the next. */
const COLUMNS: readonly Label[] = ["load", "depth", "spacing", "ambient", "soil resistivity", "solar radiation"];
const [SCHEDULE_ROWS, FILLED_ROWS] = [10, 3];
/** Those of IEC_SCHEDULE's Rating, Load, Conductor temperature and Status. */
const RESULT_WIDTHS = [11, 10, 27, 30];

export function scheduleInsertion(input: CircuitInput): Insertion {
  return {
    title: "Schedule",
    block(corner) {
      const labels = COLUMNS.filter((label) => applies(label, resolvePartly(input)));
      const table = area(0, 0, SCHEDULE_ROWS + 1, labels.length + 1);
      const shared = inputBlock({ ...input, load: undefined }, corner, table.rows + 2);
      const results = area(0, table.columns, table.rows, RESULT_WIDTHS.length);
      const call = {
        formula: `=IEC_SCHEDULE(${addressOf(corner, table)}, ${shared.references})`,
        // Only its size is used.
        spill: Array.from({ length: results.rows }, () => RESULT_WIDTHS.map(() => "")),
      };
      const header = ["Circuit", ...labels.map((label) => `${capitalised(label)} (${unitOf(CIRCUIT_LABELS[label])})`)];
      const values = labels.map((label) =>
        input[label] === undefined ? null : cellOf(CIRCUIT_LABELS[label], input[label] as Value),
      );
      const circuits = Array.from({ length: SCHEDULE_ROWS }, (_, row) =>
        row < FILLED_ROWS ? [`C${row + 1}`, ...values] : [],
      );
      const note = "A row's own values override the inputs below. Insert rows inside the table for more circuits.";
      return {
        rows: [[...header, call], ...circuits, [note], [], ...shared.rows],
        formats: [
          { area: area(0, 0, 1, table.columns + results.columns), style: "header" },
          { area: area(1, 0, SCHEDULE_ROWS, table.columns), style: "input" },
          { area: area(1, results.column, SCHEDULE_ROWS, results.columns - 1), style: "result", numberFormat: "0.0" },
          { area: area(1, results.column + results.columns - 1, SCHEDULE_ROWS), status: true },
          { area: area(table.rows, 0), style: "note" },
          ...shared.formats,
        ],
        widths: [...widthsFor([header, ...shared.rows]), ...RESULT_WIDTHS],
      };
    },
  };
}
