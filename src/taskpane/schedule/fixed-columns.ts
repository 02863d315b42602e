/** The block of IEC_COLUMNS that the tab writes as values, and the user's choices that a saved one holds. */
import { type Grid, isEmptyOrZero, plainText } from "../../cells/cell";
import { scopeOfTable } from "../../cells/open-tables";
import { ruleNamed } from "../../cells/plan/bare-numbers";
import { COLUMNS_HEADERS, NAMES_ONLY, scoped } from "../../cells/plan/choices";
import { noHeader } from "../../cells/plan/findings";
import type { Schedule } from "../../cells/schedule";
import type { ColumnReading, Table } from "../../cells/table";
import { attempt, InputError, isNote, isSame } from "../../findings";
import type { Texts } from "../components/typed";
import { type Inputs, open } from "./settings";

const hasCells = ({ grid, firstRow, endRow }: Table, index: number): boolean =>
  grid.some((cells, row) => row >= firstRow && row < endRow && !isEmptyOrZero(cells[index]));

/** A table's readings. With no header, its unread columns are listed too, so that they can be given a label. */
export function readingsOf(table: Table): ColumnReading[] {
  const { readings, headerRow, plan } = table;
  if (headerRow >= 0) return readings;
  return plan.columns.flatMap(
    ({ index, heading }): ColumnReading | [] =>
      readings.find((reading) => reading.index === index) ??
      (hasCells(table, index)
        ? { index, heading, label: undefined, reason: "it has no heading", choice: ["ignore", ""] }
        : []),
  );
}

/** Whether a column's label is written. One that is left blank goes on being read as under "auto". */
type IsFixed = (table: Table, index: number) => boolean;

const isChosen: IsFixed = ({ plan }, index) => plan.columns[index].isChosen === true;

/** A label would end a warning that the user has not answered, or ignore a column that is yet to be filled in. */
const isSettled: IsFixed = (table, index) => {
  const { finding, use } = table.plan.columns[index];
  if (isChosen(table, index)) return true;
  if (finding && !isNote(finding)) return false;
  return use !== "none" || (table.headerRow >= 0 && hasCells(table, index));
};

/** For a call whose first table is the schedule's table `first`. */
function blockOf({ tables, scopes }: Schedule, first: number, isFixed: IsFixed): string[][] {
  const own = tables.slice(first).map((table, at) => [scopeOfTable(at), table] as const);
  const rows = [...own, ...scopes.slice(tables.length)].flatMap(([scope, table]) =>
    readingsOf(table).map(({ index, heading, choice, reason }) => [
      scoped(scope, heading),
      ...(isFixed(table, index) ? choice : ["", ""]),
      reason,
    ]),
  );
  return [[...COLUMNS_HEADERS], ...rows];
}

const choicesIn = ({ scopes }: Schedule): string =>
  JSON.stringify(scopes.map(([, { readings }]) => readings.map(({ choice }) => choice)));

/** Gives the block for a call that starts in the table `first`. It reads and warns as `schedule` does with `inputs`. */
export function fixedColumns(schedule: Schedule, inputs: Inputs): (first: number) => string[][] {
  // With no header, only that note says that columns are left unread.
  const kept = schedule.findings.filter((finding) => !isNote(finding) || noHeader.is(finding));
  const fixed = attempt(() => open(schedule.grid, { ...inputs, columns: blockOf(schedule, 0, isSettled) }));
  const isAlike =
    !(fixed instanceof InputError) &&
    choicesIn(fixed) === choicesIn(schedule) &&
    kept.every((finding) => fixed.findings.some((one) => isSame(one, finding)));
  return (first) => blockOf(schedule, first, isAlike ? isSettled : isChosen);
}

/** By heading, the rows of a saved block that differ from how `unaided`, which was given no such block, reads it. */
export function choicesOf(block: Grid, unaided: Schedule | InputError): Texts {
  const rows = unaided instanceof InputError ? [] : blockOf(unaided, 0, isSettled);
  const choices: Record<string, string> = {};
  for (const cells of block.slice(1)) {
    const [heading, label, unit] = cells.map((cell) => (isEmptyOrZero(cell) ? "" : plainText(cell).trim()));
    const isUsual = rows.some((row) => row[0] === heading && row[1] === label && row[2] === unit);
    if (!label || isUsual) continue;
    choices[heading] = unit && unit !== NAMES_ONLY && !ruleNamed(unit) ? `${label} (${unit})` : label;
  }
  return choices;
}
