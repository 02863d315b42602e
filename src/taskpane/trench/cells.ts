/** A trench as a call of IEC_GROUP or IEC_PARALLEL: the arguments that the pane rates, and the same as cells. */
import type { Grid, Result } from "../../cells/cell";
import type { CircuitInput } from "../../inputs/labels";
import { unitOf } from "../../inputs/spec";
import type { Constant, Format, SheetCell } from "../../files/sheet";
import { area } from "../../formula/address";
import { IEC_GROUP } from "../../functions/circuit/group";
import { IEC_PARALLEL } from "../../functions/circuit/parallel";
import type { Declaration } from "../../functions/runtime/declaration";
import { argumentText } from "../../functions/runtime/reference";
import { addressOf, cellOf, inputArguments, inputBlock } from "../circuit/input-block";
import { textOf } from "../components/typed";
import { widthsFor } from "../insert/block";
import { constants } from "../insert/call";
import type { Insertion } from "../insert/insert";
import { circuitName, type Kind, NAMED_LISTS, type Reading, specsOf } from "./model";

export const FUNCTIONS: Readonly<Record<Kind, Declaration>> = { circuits: IEC_GROUP, "parallel cables": IEC_PARALLEL };

/** Inside the table's range, so that a circuit typed under the others is read. */
const SPARE_ROWS = 2;
const END_NOTE = "Type more in the spare rows above. Cells from here down are not part of the table.";
const STATUS_WIDTH = 40;

function tableOf({ kind, rows: typed }: Reading): (Constant | null)[][] {
  // Findings call a circuit by its name, so each has the one that the drawing shows.
  const rows = typed.map(({ values }, index) => ({
    values: kind === "circuits" && !values.name ? { ...values, name: circuitName(index) } : values,
  }));
  const specs = specsOf(kind, "rows");
  const given = new Set(rows.flatMap(({ values }) => Object.keys(values)));
  const usual = ["name", "x", "y", "depth", "cover", "load"].filter((label) => label === "x" || given.has(label));
  const labels = [...new Set([...usual, ...given])];
  const heading = (label: string): string => {
    if (label === "name") return kind === "circuits" ? "Circuit" : "Cable";
    return unitOf(specs[label]) ? `${label} (${unitOf(specs[label])})` : label;
  };
  return [
    labels.map(heading),
    ...rows.map(({ values }) => labels.map((label) => (label in values ? cellOf(specs[label], values[label]) : null))),
    ...Array.from({ length: SPARE_ROWS }, () => labels.map(() => null)),
  ];
}

/** What all rows share, with the heat sources and the soil regions. */
function sharedInput(reading: Reading): CircuitInput {
  const tables = NAMED_LISTS.filter((list) => reading[list].length > 0).map((list): [string, unknown] => [
    list,
    reading[list].map(({ values }, at) => ({ row: at + 2, values })),
  ]);
  return { ...reading.shared.values, ...Object.fromEntries(tables) };
}

/** The function's own labels, which a block of a circuit's inputs does not hold. */
function pairsOf({ kind, shared: { values } }: Reading): string[] {
  const own = ["outputs", "rotation"].flatMap((label) => (label in values ? [label, textOf(values[label])] : []));
  return kind === "circuits" ? [...own, "columns", "auto"] : own;
}

export function argumentsOf(reading: Reading): Grid[] {
  const shared = inputArguments(sharedInput(reading)).filter((grid) => grid.length > 0);
  return [tableOf(reading), ...shared, ...pairsOf(reading).map((word) => [[word]])];
}

/** The table with its results beside it, and the shared inputs under them. `result` is what `argumentsOf` gave. */
export function trenchInsertion(reading: Reading, result: Result): Insertion {
  return {
    title: "Trench",
    block(corner) {
      const table = tableOf(reading);
      const cells = area(0, 0, table.length, table[0].length);
      const shared = inputBlock(sharedInput(reading), corner, cells.rows + 2);
      const args = [addressOf(corner, cells), shared.references, ...pairsOf(reading).map(argumentText)];
      // The spare rows' results need room too.
      const spill = table.map((_, row) => constants(result)[row] ?? result[0].map(() => ""));
      const call = { formula: `=${FUNCTIONS[reading.kind].name}(${args.join(", ")})`, spill };
      const rows: SheetCell[][] = [[...table[0], call], ...table.slice(1), [END_NOTE], [], ...shared.rows];
      const headings = result[0] as string[];
      const results = headings.map((heading, at): Format => {
        const column = area(1, cells.columns + at, cells.rows - 1);
        if (heading === "Status") return { area: column, status: true };
        const isPlain = /\((A|%|°C)\)$/.test(heading);
        return { area: column, style: "result", numberFormat: isPlain ? "0.0" : "General" };
      });
      const widths = widthsFor([...table, ...shared.rows]);
      headings.forEach((heading, at) => {
        const own = heading === "Status" ? STATUS_WIDTH : Math.max(heading.length + 4, 10);
        widths[cells.columns + at] = Math.max(widths[cells.columns + at] ?? 0, own);
      });
      return {
        rows,
        widths,
        formats: [
          { area: area(0, 0, 1, cells.columns + headings.length), style: "header" },
          { area: area(1, 0, cells.rows - 1, cells.columns), style: "input" },
          ...results,
          { area: area(cells.rows, 0), style: "note" },
          ...shared.formats,
        ],
      };
    },
  };
}
