/** A circuit's cyclic rating, emergency ratings or history as cells, with live formulas over its inputs. */
import type { CircuitInput } from "../../inputs/labels";
import type { Format, SheetCell } from "../../files/sheet";
import { area, areaAddress, onSheet } from "../../formula/address";
import type { Insertion } from "../insert/insert";
import type { Block, Place } from "../workbook";
import { resultsOver } from "./blocks";
import { addressOf, inputBlock, withoutLoad } from "./input-block";

/** Where a table stands beside the inputs, clear of the notes' ends and of the check's text. */
const BESIDE = 4;

/** `block` with `table` at its right, from row `top`. `formats` are placed from the table's own corner. */
function withTable(block: Block, top: number, table: SheetCell[][], formats: Format[], widths: number[]): Block {
  const rows = Array.from({ length: Math.max(block.rows.length, top + table.length) }, (_, row) => {
    const [own = [], beside] = [block.rows[row], table[row - top]];
    return beside ? [...Array.from({ length: BESIDE }, (_, at) => own[at] ?? null), ...beside] : own;
  });
  const placed = formats.map(({ area: part, ...format }) => ({
    ...format,
    area: { ...part, row: top + part.row, column: BESIDE + part.column },
  }));
  const own = Array.from({ length: BESIDE }, (_, at) => block.widths?.[at] ?? 0);
  return { rows, formats: [...(block.formats ?? []), ...placed], widths: [...own, ...widths] };
}

/** `load` is a day's 24, 48 or 96 values in any scale. */
export function cyclicInsertion(input: CircuitInput, load: readonly number[]): Insertion {
  return {
    title: "Cyclic rating",
    block(corner) {
      const top = 5;
      const block = inputBlock(withoutLoad(input), corner, top);
      const call = `${addressOf(corner, area(top + 1, BESIDE + 1, load.length))}, ${block.references}`;
      const [rating, factor] = [0, 1].map((row) => addressOf(corner, area(row, 1)));
      const figures: SheetCell[][] = [
        ["Continuous rating", { formula: `=IEC_AMPACITY(${block.references})` }, "A"],
        ["Cyclic factor M", { formula: `=IEC_CYCLIC_M(${call})` }],
        ["Cyclic rating, at the peak", { formula: `=${rating}*${factor}` }, "A"],
      ];
      const results = resultsOver(block, figures, `"IEC_CYCLIC_M", ${call}`);
      results.formats?.push({ area: area(1, 1), numberFormat: "0.000" });
      const day = [["From hour", "Load, in any scale"], ...load.map((value, at) => [(24 * at) / load.length, value])];
      const formats: Format[] = [
        { area: area(0, 0, 1, 2), style: "header" },
        { area: area(1, 1, load.length), style: "input" },
      ];
      return withTable(results, top, day, formats, [12, 21]);
    },
  };
}

/** `preload` is in amperes. */
export function emergencyInsertion(given: CircuitInput, preload: number, hours: readonly number[]): Insertion {
  return {
    title: "Emergency rating",
    block(corner) {
      const top = 3;
      const block = inputBlock({ ...withoutLoad(given), preload: undefined }, corner, top);
      const rows = hours.map((duration, at): SheetCell[] => {
        const own = [0, 1].map((column) => addressOf(corner, area(top + 1 + at, BESIDE + column)));
        const call = [...own, block.references].join(", ");
        return [
          duration,
          preload,
          { formula: `=IEC_EMERGENCY(${call})` },
          { formula: `=IEC_CHECK("IEC_EMERGENCY", ${call})` },
        ];
      });
      const rating = ["Continuous rating", { formula: `=IEC_AMPACITY(${block.references})` }, "A"];
      const formats: Format[] = [
        { area: area(0, 0, 1, 4), style: "header" },
        { area: area(1, 0, hours.length, 2), style: "input" },
        { area: area(1, 2, hours.length), style: "result", numberFormat: "0.0" },
        { area: area(1, 3, hours.length), status: true },
      ];
      const table = [["Duration (h)", "Preload (A)", "Emergency rating (A)", "Check"], ...rows];
      return withTable(resultsOver(block, [rating], block.references), top, table, formats, [13, 12, 21, 30]);
    },
  };
}

/** With no preload, a history starts from its own r.m.s.: a cold start would be too cool for months. */
export const startOf = ({ preload }: CircuitInput): string[] => (preload === undefined ? ["preload", "record"] : []);

/** `times` and `loads` stay where they are. `size` is that of IEC_PROFILE's result, with its header. */
export function historyInsertion(
  input: CircuitInput,
  [times, loads]: Place[],
  size: { rows: number; columns: number },
): Insertion {
  return {
    title: "Load history",
    block(corner) {
      const top = 3;
      const block = inputBlock(withoutLoad(input), corner, top);
      const call = [
        ...[times, loads].map((place) => onSheet(place.sheet, areaAddress(place, true))),
        block.references,
        ...startOf(input).map((word) => `"${word}"`),
      ].join(", ");
      const temperatures = addressOf(corner, area(top + 1, BESIDE + 1, size.rows - 1));
      const hottest = ["Hottest conductor", { formula: `=MAX(${temperatures})` }, "°C"];
      // Only its size is used.
      const spill = Array.from({ length: size.rows }, () => Array<string>(size.columns).fill(""));
      const formats: Format[] = [
        { area: area(0, 0, 1, size.columns), style: "header" },
        { area: area(1, 0, size.rows - 1), numberFormat: "0.00" },
        { area: area(1, 1, size.rows - 1, size.columns - 1), numberFormat: "0.0" },
      ];
      const results = resultsOver(block, [hottest], `"IEC_PROFILE", ${call}`);
      return withTable(results, top, [[{ formula: `=IEC_PROFILE(${call})`, spill }]], formats, [11, 27]);
    },
  };
}
