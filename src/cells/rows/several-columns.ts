/** One label from several columns. */
import { attempt, InputError, refuse } from "../../findings";
import { mediumOf } from "../../inputs/resolved/kinds";
import type { Medium, Value } from "../../inputs/spec";
import { Phrase, plain } from "../../inputs/words/phrase";
import { coresOf, solidDiameterOf } from "../plan/bare-numbers";
import { bareNumberIn } from "../plan/cell-tests";
import type { PlannedColumn } from "../plan/column";
import type { CellReader, LabelReader, RowContext } from "./cell-reader";
import { otherMedium, outranked, tooWideForConductor } from "./findings";

const isSame = (a: Value, b: Value): boolean => a === b || (plain(a) ?? String(a)) === (plain(b) ?? String(b));

const isPower = (value: unknown): value is Phrase => value instanceof Phrase && value.meaning.value === undefined;

/** A second column of loads, such as "Rated power" beside "Full load current", whose rows each have their unit. */
export const mayHoldPowers = ({ input, isSecond, unit }: PlannedColumn): boolean =>
  input?.name === "load" && isSecond === true && (unit ?? "A") === "A";

/** Such a column's powers stand beside the current, as they do under a heading in kW. */
export class PowerAmongLoads implements LabelReader {
  constructor(
    private readonly loads: CellReader,
    private readonly label: string,
  ) {}

  read(row: RowContext): Value | undefined {
    const load: unknown = attempt(() => this.loads.read(quietly(row)));
    return isPower(load) ? load.meaning.also?.[this.label] : undefined;
  }
}

const quietly = (row: RowContext): RowContext =>
  Object.assign(Object.create(row) as RowContext, { report: () => undefined });

/** The first columns of a label must agree. A second one is read where they are blank, and is named where it differs. */
export class RankedColumns implements LabelReader {
  private readonly readers: CellReader[];

  constructor(readers: readonly CellReader[]) {
    // A class stands for the voltage only where there is no system's.
    const rankOf = ({ column }: CellReader): number =>
      2 * Number(column.isClass === true) + Number(column.isSecond === true);
    this.readers = readers.toSorted((a, b) => rankOf(a) - rankOf(b));
  }

  read(row: RowContext): Value | undefined {
    let [value, first]: [Value | undefined, CellReader | undefined] = [undefined, undefined];
    for (const reader of this.readers) {
      const { column, input } = reader;
      if (first && value !== undefined && (column.isSecond || (column.isClass && !first.column.isClass))) {
        this.compare(reader, first, value, row);
        continue;
      }
      const own = reader.read(row);
      if (mayHoldPowers(column) && isPower(own)) continue;
      if (own !== undefined && value !== undefined && !isSame(own, value))
        refuse(input.name, `has two columns, which hold ${String(value)} and ${String(own)}; keep one`);
      if (own !== undefined && value === undefined) [value, first] = [own, reader];
    }
    return value;
  }

  private compare(reader: CellReader, first: CellReader, value: Value, row: RowContext): void {
    const label = reader.input.name;
    if (label === "length") return;
    const own = attempt(() => reader.read(quietly(row)));
    if (own === undefined || isPower(own) || (!(own instanceof InputError) && isSame(own, value))) return;
    const isLesserLoad =
      /^(load|\w+ power)$/.test(label) && typeof own === "number" && typeof value === "number" && own < value;
    const severity = isLesserLoad || reader.input.spec.aside ? "note" : "warning";
    row.report(outranked({ heading: reader.column.heading, first: first.column.heading }, { label, severity }));
  }
}

export const readerOf = (readers: readonly CellReader[]): LabelReader =>
  readers.length === 1 ? readers[0] : new RankedColumns(readers);

/** A conductor's diameter ÷ that of a solid one. Even a flexible conductor stays under this. */
const WIDEST_CONDUCTOR = 1.45;
/** A multicore cable is wider than two of its conductors. A diameter under that is a slip, and not the cable's. */
const THINNEST_MULTICORE = 2;

/** Schedules often head a cable's own diameter as its conductor's. */
export class ConductorDiameter implements LabelReader {
  constructor(
    private readonly reader: LabelReader,
    private readonly column: PlannedColumn,
  ) {}

  read(row: RowContext): Value | undefined {
    const value = attempt(() => this.reader.read(row));
    const { index, heading } = this.column;
    const cell = row.cells[index];
    const solid = row.given("designation") === undefined ? 0 : solidDiameterOf(row);
    const diameter = value instanceof InputError ? bareNumberIn(cell) : value;
    const least = solid * (coresOf(row) > 1 ? THINNEST_MULTICORE : WIDEST_CONDUCTOR);
    if (solid > 0 && typeof diameter === "number" && diameter > least)
      return void row.report(tooWideForConductor({ heading, cell }));
    if (value instanceof InputError) throw value;
    return value;
  }
}

/** A ground temperature is not the ambient of a cable in air, nor the reverse. */
export class AmbientColumns implements LabelReader {
  private readonly byMedium = new Map<Medium | undefined, { reader: LabelReader; heading: string }>();

  /** `isPerRow`: rows differ in how they are installed, so it is usual for one of the columns to go unused. */
  constructor(
    readers: readonly CellReader[],
    private readonly isPerRow: boolean,
  ) {
    for (const medium of new Set(readers.map(({ column }) => column.medium))) {
      const own = readers.filter(({ column }) => column.medium === medium);
      this.byMedium.set(medium, { reader: readerOf(own), heading: own[0].column.heading });
    }
  }

  read(row: RowContext): Value | undefined {
    const inMedium = (medium: Medium | undefined): number | undefined =>
      this.byMedium.get(medium)?.reader.read(row) as number;
    const medium = mediumOf(row.given("installation"), row.given("reference method"));
    if (medium === undefined) {
      // Until the installation is known, the warmer of the air and the ground is the safe one.
      const both = [inMedium("air"), inMedium("ground")].filter((value) => value !== undefined);
      return both.length > 0 ? Math.max(...both) : inMedium(undefined);
    }
    const own = inMedium(medium);
    if (own !== undefined) return own;
    const other = medium === "air" ? "ground" : "air";
    const heading = this.byMedium.get(other)?.heading ?? "";
    if (inMedium(other) !== undefined)
      row.report(otherMedium({ heading, medium }, { severity: this.isPerRow ? "note" : "warning" }));
    return inMedium(undefined);
  }
}
