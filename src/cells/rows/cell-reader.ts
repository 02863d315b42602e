/** Reads one input column of a row. */
import { attempt, type Finding, InputError } from "../../findings";
import { unitOf, type Value } from "../../inputs/spec";
import { wideInstallationPhrase } from "../../inputs/words/installation-phrases";
import { plain } from "../../inputs/words/phrase";
import { armourWordIn, descriptionIn, isVoltageClass, voltageLevelIn } from "../cable-text";
import { type Cell, isEmpty, isEmptyOrZero, type Origin, plainText } from "../cell";
import { namedInputOf } from "../labels";
import type { Neighbours } from "../plan/bare-numbers";
import { bareNumberIn, belongsToName } from "../plan/cell-tests";
import type { PlannedColumn } from "../plan/column";
import { isKindOfTrench } from "../plan/neighbours";
import type { Plan } from "../plan/plan";
import { type NamedInput, isBlank, readCell } from "../read-value";
import { isNotApplicable, isPlaceholder, saysSpare } from "../stand-ins";
import { isUnit } from "../units";
import {
  ambientLikeFactor,
  countOfSingleCores,
  kindOfTrench,
  levelOnly,
  notYetKnown,
  readInUnit,
  runsOfSingleCores,
  unitMissing,
} from "./findings";

/** The row that is being read. */
export interface RowContext extends Neighbours {
  cells: Cell[];
  origin: Origin;
  /** A value that every row has, whatever its own cells say. */
  shared(label: string): Value | undefined;
  report(finding: Finding): void;
}

/** Reads one label of a row; undefined if the row leaves it blank. Throws InputError if a cell does not fit. */
export interface LabelReader {
  read(row: RowContext): Value | undefined;
}

/** What one text says, whichever row it stands in. */
interface Text {
  value?: Value | InputError;
  /** It is a part of the cable's name, and not the label's value. */
  isPartOfName?: boolean;
  /** Its number, if it has no unit. */
  bare?: number;
  finding?: Finding;
}

/** A column repeats its few words down thousands of rows. */
const MOST_TEXTS = 500;

/** A bare number under such a heading is never in amperes. */
const SAYS_POWER =
  /^\W*(rating|rated|[ps]n?)\W*$|output|transformer|inverter|power|[km]w|[km]va|leistung|puissance|poten[cz]|мощност|功率/i;

/** kV. Between low-voltage systems and the cables for them, any pair goes together. */
const HIGHEST_LOW = 1.2;

export class CellReader implements LabelReader {
  readonly index: number;
  readonly input: NamedInput;
  /** Numbers in this range are taken as they stand. It is empty where they need more than that. */
  private readonly least: number = Infinity;
  private readonly most: number = -Infinity;
  private readonly isWhole: boolean = false;
  private readonly isCoordinate: boolean;
  private readonly mayBeClass: boolean;
  /** The columns of the system's voltage. */
  private readonly systemColumns: number[];
  private readonly texts = new Map<Cell, Text>();
  private lastCell: Cell = null;
  private lastText: Text = {};
  private readonly inUnits = new Map<string, { reader: CellReader; finding: Finding }>();

  constructor(
    readonly column: PlannedColumn,
    private readonly plan: Plan,
  ) {
    const input = column.input as NamedInput;
    const { name, spec, convert } = input;
    this.index = column.index;
    this.isCoordinate = spec.kind === "number" && spec.coordinate === true;
    this.mayBeClass = name === "voltage" && plan.hasNames && plan.extendsNames;
    const isSystem = (other: PlannedColumn): boolean => other.input?.name === "voltage" && !other.isClass;
    this.systemColumns = this.mayBeClass ? plan.columns.filter(isSystem).map(({ index }) => index) : [];
    this.input =
      plan.wide && name === "installation" ? { ...input, spec: { ...spec, implies: wideInstallationPhrase } } : input;
    if (
      spec.kind !== "number" ||
      convert ||
      (column.unitRule && !column.unitRule.keepsRange) ||
      column.unitColumn !== undefined ||
      column.hasUnitsInCells ||
      column.countsAllCables ||
      column.countsRuns ||
      column.isClass
    )
      return;
    // An ambient near 1 may be a derating factor.
    [this.least, this.most, this.isWhole] = [name === "ambient" ? 2 : spec.min, spec.max, spec.integer === true];
  }

  read(row: RowContext): Value | undefined {
    const cell = row.cells[this.index];
    if (typeof cell === "number") {
      if (cell >= this.least && cell <= this.most && cell !== 0 && (!this.isWhole || Number.isInteger(cell)))
        return cell;
      if (cell === 0 && row.origin.zeroIsBlank && !this.isCoordinate) return undefined;
      if (isBlank(cell, this.input.spec, row.origin) || (this.column.isClass && this.isClassOfName(row)))
        return undefined;
      return this.readNumber(cell, row);
    }
    if (cell === null || cell === undefined) return undefined;
    const text = cell === this.lastCell ? this.lastText : this.textOf(cell);
    if (text.finding) row.report(text.finding);
    if (text.isPartOfName || this.isClassOfName(row)) return undefined;
    if (text.bare !== undefined) return this.readNumber(text.bare, row);
    if (text.value === undefined && this.input.name === "voltage") this.checkLevel(row);
    if (text.value instanceof InputError) throw text.value;
    return text.value;
  }

  /** What this column adds to the row's name, if anything. */
  partOfName(row: RowContext): Cell | undefined {
    const cell = row.cells[this.index];
    if (isEmptyOrZero(cell)) return undefined;
    const text = cell === this.lastCell ? this.lastText : this.textOf(cell);
    if (text.isPartOfName) return this.input.name === "armour" ? armourWordIn(cell) : cell;
    return this.isClassOfName(row) ? classText(cell, this.column) : undefined;
  }

  /**
   * Whether the row's class of voltage builds the cable and leaves the system's to another column, or to the voltage that
   * all rows share. That one is this row's only if it suits the class.
   */
  private isClassOfName(row: RowContext): boolean {
    if (!this.mayBeClass) return false;
    const cell = row.cells[this.index];
    if (!(this.column.isClass ?? isVoltageClass(cell)) || this.textOf(cell).value === undefined) return false;
    if (this.column.isClass && this.systemColumns.some((index) => !isEmptyOrZero(row.cells[index]))) return true;
    const [system, rated] = [row.shared("voltage"), descriptionIn(`4x95 ${classText(cell, this.column)}`)?.voltage?.u];
    if (typeof system !== "number" || rated === undefined) return false;
    return system <= HIGHEST_LOW * rated && (rated <= HIGHEST_LOW || 3 * system >= rated);
  }

  /** "MV" says that a cable which is rated as a low-voltage one is not. */
  private checkLevel(row: RowContext): void {
    const cell = row.cells[this.index];
    const cable = voltageLevelIn(cell) === "high" ? descriptionIn(row.given("designation") as string) : undefined;
    const isKnown = (cable?.voltage ?? row.given("voltage")) !== undefined || cable?.voltageRange === "medium";
    if (voltageLevelIn(cell) === "high" && !isKnown) row.report(levelOnly({ heading: this.column.heading, cell }));
  }

  /** A number with no unit of its own, which may be typed as text. */
  private readNumber(bare: number, row: RowContext): Value | undefined {
    const { unitRule, unitColumn, heading, hasUnitsInCells, countsAllCables, countsRuns } = this.column;
    const label = this.input.name;
    const cell = row.cells[this.index];
    const beside = unitColumn === undefined ? undefined : row.cells[unitColumn];
    if (typeof beside === "string" && isUnit(beside)) return this.valueOf(`${plainText(cell)} ${beside}`);
    if (countsAllCables && bare > 1 && !isMulticore(row)) return void row.report(countOfSingleCores({ heading, cell }));
    if (countsRuns && bare >= 3 && coresOf(row) === 1) row.report(runsOfSingleCores({ heading, cell }));
    if ((beside !== undefined || hasUnitsInCells) && bare !== 0) {
      const usual = SAYS_POWER.test(heading) ? undefined : unitOf(this.input.spec);
      row.report(unitMissing({ heading, cell, usual }, { label }));
      if (usual === undefined) return undefined;
    }
    if (label === "ambient" && !this.column.unit && isLikeFactor(bare))
      row.report(ambientLikeFactor({ heading, cell }));
    const unit = bare === 0 ? undefined : unitRule?.unitOf(bare, row);
    if (unit === undefined) return this.valueOf(cell);
    const { reader, finding } = this.inUnit(unit);
    if (unit) row.report(finding);
    return reader.valueOf(cell);
  }

  private valueOf(cell: Cell): Value | undefined {
    if (typeof cell === "number" && !this.input.convert) return readCell(cell, this.input);
    const { value } = this.textOf(cell);
    if (value instanceof InputError) throw value;
    return value;
  }

  /** This column, were it all in another unit. */
  private inUnit(unit: string): { reader: CellReader; finding: Finding } {
    let other = this.inUnits.get(unit);
    if (!other) {
      const { column, input, plan } = this;
      const reader = new CellReader(
        { ...column, input: namedInputOf({ name: input.name, spec: input.spec, unit }), unitRule: undefined },
        plan,
      );
      this.inUnits.set(
        unit,
        (other = { reader, finding: readInUnit({ heading: column.heading, unit }, { label: input.name }) }),
      );
    }
    return other;
  }

  private textOf(cell: Cell): Text {
    let text = this.texts.get(cell);
    if (!text) {
      text = this.interpret(cell);
      if (this.texts.size >= MOST_TEXTS) this.texts.clear();
      this.texts.set(cell, text);
    }
    [this.lastCell, this.lastText] = [cell, text];
    return text;
  }

  private interpret(cell: Cell): Text {
    const { input, column } = this;
    const text: Text = { value: undefined, isPartOfName: false, bare: undefined, finding: undefined };
    if (typeof cell !== "number") {
      if (isEmpty(cell) || (input.spec.kind !== "text" && isNotApplicable(cell))) return text;
      if (input.name === "voltage" && this.plan.wide && voltageLevelIn(cell)) return text;
      text.finding = this.reasonToSkip(cell);
      text.isPartOfName = this.plan.hasNames && this.joinsName(cell);
      if (text.finding || text.isPartOfName) return text;
    }
    const isInDoubt = column.hasUnitsInCells || column.countsAllCables || column.countsRuns || input.name === "ambient";
    const isSettledByRow = (column.unitRule ?? column.unitColumn) !== undefined || isInDoubt;
    text.bare = isSettledByRow ? bareNumberIn(cell) : undefined;
    text.value = attempt(() => readCell(cell, input));
    return text;
  }

  private joinsName(cell: Cell): boolean {
    const { input, plan } = this;
    if (input.name === "armour") return plan.extendsNames && armourWordIn(cell) === "armoured";
    return input.spec.mayHoldName === true && belongsToName(input)(cell);
  }

  /** A cell that gives no value, and yet leaves the rating. */
  private reasonToSkip(cell: Cell): Finding | undefined {
    const label = this.input.name;
    if (this.column.skipsKinds && isKindOfTrench(cell)) return kindOfTrench({ cell });
    const { ifUnknown: effect, aside } = this.input.spec;
    if (effect === undefined || !isPlaceholder(cell)) return undefined;
    const isMinor = saysSpare(cell) || (aside && label !== "trench");
    return notYetKnown({ cell, effect }, { label, severity: isMinor ? "note" : "warning" });
  }
}

const coresOf = (row: RowContext): unknown =>
  plain(row.given("cores")) ?? descriptionIn(row.given("designation") as string)?.cores;

function isMulticore(row: RowContext): boolean {
  const cores = coresOf(row);
  return typeof cores === "number" && cores > 1;
}

/** Where derating factors lie, and no site's temperature would. */
const isLikeFactor = (value: number): boolean => value > 0.2 && value < 1.6 && value !== 1;

/** A class of voltage as a name would write it. */
function classText(cell: Cell, { unit }: PlannedColumn): string {
  const text = plainText(cell).trim();
  if (!/^[\d.,/\s()]+$/.test(text)) return text;
  return `${text} ${unit ?? (/\d{4}|^[3-7]\d0\b/.test(text) ? "V" : "kV")}`;
}
