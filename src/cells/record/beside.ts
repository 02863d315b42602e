/** The columns that a historian puts beside its values: their unit, and their quality. */
import { refuse } from "../../findings";
import { type Cell, isEmptyOrZero, show } from "../cell";
import type { Column } from "./columns";
import { headingUnit, loadUnit } from "./load-unit";

const unitIn = (cell: Cell): string => (typeof cell === "string" && loadUnit(cell.trim()) ? cell.trim() : "");

/** Whether these cells, from the top of a column, are units of load. */
export const areUnits = (cells: readonly Cell[]): boolean =>
  cells.some(unitIn) && cells.every((cell) => unitIn(cell) || isEmptyOrZero(cell));

/** The loads, each with the unit of the next column of units, or of the last, in its heading. */
export function withoutUnits(columns: Column[], name: string): Column[] {
  const units = columns.length > 1 ? columns.filter(({ cells }) => areUnits(cells.slice(0, 500))) : [];
  if (units.length === 0 || units.length === columns.length) return columns;
  const words = units.map(({ cells }) => {
    const [word, other] = [...new Set(cells.map(unitIn))].filter(Boolean);
    return other ? refuse(name, `has both ${word} and ${other} in its column of units; wanted one of them`) : word;
  });
  return columns.flatMap((column, index) => {
    if (units.includes(column)) return [];
    const word = words.at(units.findIndex((one) => columns.indexOf(one) > index)) ?? "";
    const [beside, headed] = [loadUnit(word), headingUnit(column.heading)];
    // A lone A may name a phase.
    if (headed && headed.word !== "A" && (headed.kind !== beside?.kind || headed.size !== beside.size))
      refuse(name, `is headed ${headed.word}, but has ${word} beside it; wanted one unit`);
    return { ...column, heading: `${column.heading} (${word})` };
  });
}

const GOOD = /^\s*(good|ok|valid)\b/i;

/** A historian's word on each sample, beside it. */
const isQuality = ({ heading, cells }: Column): boolean =>
  /quality|status|flag/i.test(heading) ||
  cells.slice(0, 500).some((cell) => typeof cell === "string" && GOOD.test(cell));

/** The loads, with each sample blank whose quality is not good. */
export function withoutQuality(columns: Column[], name: string): Column[] {
  const flags = columns.slice(1).filter(isQuality);
  const coded = flags.find(({ cells }) => cells.some((cell) => typeof cell === "number" && cell !== 0));
  if (coded) refuse(name, `has the codes of ${show(coded.heading)} beside its loads; select the loads alone`);
  return columns.flatMap((column, index) => {
    if (flags.includes(column)) return [];
    const flag = flags.find((one) => columns.indexOf(one) > index);
    const isBad = (word: Cell): boolean => typeof word === "string" && word.trim() !== "" && !GOOD.test(word);
    return flag ? { ...column, cells: column.cells.map((cell, at) => (isBad(flag.cells[at]) ? null : cell)) } : column;
  });
}
