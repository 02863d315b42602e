/** A column of ambient temperatures beside a record's times. */
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { refuse } from "../../findings";
import type { Work } from "../../numerics/work";
import { type Grid, isEmptyOrZero, isSingle } from "../cell";
import { namedInputOf, type Labels } from "../labels";
import { parseNumber } from "../number-text";
import { readNumber } from "../read-value";
import { type Conversion, conversion } from "../units";
import { columnsOf, headerRows, lengthOf, unitWords, upright } from "./columns";
import { fillMissing, isMarker } from "./missing";
import { mapped } from "./paced";
import type { LoadRecord, Reader } from "./record";

export interface AmbientColumn {
  grid: Grid;
  /** From a unit written with the label. */
  convert: Conversion | undefined;
}

/** Takes "ambient" with a range out of the inputs. A plausible value stands in for it, so that the rest can be read. */
export function takeAmbients(rest: Grid[], labels: Labels): { rest: Grid[]; column: AmbientColumn | undefined } {
  const matches = rest.map((grid) => (isSingle(grid) ? labels.find(grid[0][0]) : undefined));
  const at = matches.map((match) => match?.name).lastIndexOf("ambient");
  const [match, grid] = [matches[at], rest[at + 1]];
  if (!match || !grid || isSingle(grid)) return { rest, column: undefined };
  return {
    rest: [...rest.slice(0, at), [["ambient"]], [[20]], ...rest.slice(at + 2)],
    column: { grid, convert: namedInputOf(match).convert },
  };
}

/** K. From Excel, zeros between temperatures this far above 0 are likelier blank cells. */
const FAR_FROM_ZERO = 5;

function dropBlankZeros(values: number[]): void {
  for (let from = values.indexOf(0); from >= 0; from = values.indexOf(0, from)) {
    const start = from;
    while (values[from] === 0) from++;
    const beside = [values[start - 1], values[from]].filter(Number.isFinite);
    if (beside.length > 0 && beside.every((value) => value >= FAR_FROM_ZERO)) values.fill(NaN, start, from);
  }
}

/** °C at each of the record's times, oldest first. */
export function* readAmbients({ grid, convert }: AmbientColumn, record: LoadRecord, reader: Reader): Work<number[]> {
  const { hours, newestFirst, shape } = record;
  const rows = upright(grid);
  // Level with the times, text beside one of them is a missing sample.
  const own = Math.min(
    headerRows(rows),
    rows.length === shape.rows ? Math.max(shape.headers, rows.length - hours.length) : Infinity,
  );
  // Level with the times, it shares their header rows, though it may leave them blank.
  const level = rows.length === shape.rows && rows.slice(own, shape.headers).flat().every(isEmptyOrZero);
  const columns = columnsOf(rows, level ? Math.max(own, shape.headers) : own);
  if (columns.length > 1) refuse("ambient", `has ${columns.length} columns; wanted one value, or one beside each time`);
  const [{ heading, cells }] = columns;
  const count = hours.length;
  if (cells.length < count || lengthOf(columns, isEmptyOrZero) > count)
    refuse("ambient", `has ${lengthOf(columns)} values, but times has ${count}`);
  const unit = unitWords(heading).find((word, at) => (at === 0 || word.length > 1) && conversion(word, "°C"));
  const stated = convert ?? (unit === undefined ? undefined : conversion(unit, "°C"));
  const bare = yield* mapped(cells.slice(0, count), (cell) => {
    if (typeof cell === "number") return isMarker(cell) || cell <= -99 ? NaN : cell;
    const parsed = typeof cell === "string" ? parseNumber(cell) : undefined;
    return !parsed || isMarker(parsed.readings[0]) ? NaN : parsed.readings[0] || Number.MIN_VALUE;
  });
  if (reader.origin.zeroIsBlank) dropBlankZeros(bare);
  const spec = CIRCUIT_LABELS.ambient;
  const values = yield* mapped(bare, (value, at) =>
    Number.isNaN(value) || (!stated && cells[at] === value && value >= spec.min && value <= spec.max)
      ? value
      : readNumber(cells[at], `ambient, value ${at + 1},`, spec, stated),
  );
  const row = (at: number): number => (newestFirst ? count - at : at + 1);
  const filling = { name: "ambient", allowed: reader.options["allow missing"] ?? false, hours, row };
  return fillMissing(newestFirst ? values.reverse() : values, filling, reader.warn);
}
